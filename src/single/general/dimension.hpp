// The dimension of one system at general points, proved from both sides. Lines and Cremona maps
// give the lower bound, and a rank at random points the upper one, or else a theorem; in the strip
// a formula gives both. Nearly all the time goes into the rank.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "single/general/upper_bound.hpp"

namespace hirz {

struct Dimension {
  std::string system;
  std::int64_t virtual_dimension = 0;
  std::int64_t expected = 0;
  std::int64_t lower = 0;
  std::int64_t upper = 0;
  std::vector<std::string> reasons;  // how each bound was found, in sentences
  std::string refusal;               // not empty if a limit kept the bounds apart
  bool cited = false;                // the upper bound is from nine_points_source
  std::string theorem = {};          // the published one of ours that gave it, if any

  [[nodiscard]] bool is_decided() const { return lower == upper; }
  // What a command exits with, if this is its worst answer.
  [[nodiscard]] Exit exit_code() const;
  // "non-special", "special" or "not-decided".
  [[nodiscard]] std::string_view verdict() const;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& system& virtual_dimension& expected& lower& upper& reasons& refusal& cited& theorem;
  }
};

struct DimensionOptions {
  std::uint64_t seed = 1;
  bool insists_on_rank = false;
};

inline constexpr std::string_view nine_points_source =
    "a plane system with d >= m1+m2+m3 and at most nine general points is non-special "
    "(Castelnuovo; Nagata, On rational surfaces II, 1960; we have not read these sources)";

// A rank that is estimated to take longer gives way to a theorem of ours, if one has the answer.
inline constexpr double noticeable_seconds = 0.1;

// Nothing, if it needs a matrix that is estimated to take longer. The seconds are this system's
// share of some work that takes `all_seconds`.
std::optional<Dimension> dimension_within(double seconds, double all_seconds, const System& system,
                                          const DimensionOptions& options);

// Sets both bounds, if a much smaller class with the same points shows them. The system has the
// dimension that is asked for, and its a, b and degree are not negative.
bool settle_by_smaller_system(const System& system, const DimensionOptions& options,
                              Dimension& result);

// `shared` is a bound that an elimination for many systems has found. If it is enough, it is used.
Dimension dimension(const System& system, const DimensionOptions& options,
                    const std::optional<UpperBound>& shared = std::nullopt);

}  // namespace hirz
