// The lower bound comes first, since it also gives a simpler system, and the goal for the upper
// bound.
#include "single/general/dimension.hpp"

#include <cmath>

#include "base/error.hpp"
#include "base/text.hpp"
#include "geometry/cremona.hpp"
#include "geometry/smaller_system.hpp"
#include "geometry/strip.hpp"
#include "single/general/published.hpp"
#include "single/toric/toric_dimension.hpp"

namespace hirz {
namespace {

// "Making 2 Cremona maps and taking off 1 fixed line".
std::string moves_in_words(const Simplification& simplification) {
  std::int64_t maps = 0;
  std::int64_t lines = 0;
  for (const Move& move : simplification.moves)
    (move.kind == Move::Kind::line ? lines : maps) += move.times;
  if (lines == 0) return "Making " + counted(maps, "Cremona map");
  return (maps == 0 ? "Taking"
                    : fmt::format("Making {} and taking", counted(maps, "Cremona map"))) +
         " off " + counted(lines, "fixed line");
}

void tell_moves(const Simplification& simplification, Dimension& result) {
  if (simplification.moves.empty()) return;
  result.reasons.push_back(fmt::format("{} keeps the dimension, and leads to {}.",
                                       moves_in_words(simplification),
                                       to_string(simplification.result())));
}

// No system has a dimension below -1, so that bound needs no reason.
void tell_count(std::int64_t bound, Dimension& result) {
  if (bound >= 0)
    result.reasons.push_back(
        fmt::format("Counting monomials and conditions gives dim >= {}.", bound));
}

// A fibre through a point of multiplicity above b is fixed, and so is the negative section once
// a < 0. Removing them keeps the dimension. The system is empty if b ends below 0.
SurfaceSystem without_fixed_curves(SurfaceSystem system) {
  auto& [n, a, b, points] = system;
  while (b >= 0 && (a < 0 || points.largest() > b)) {
    if (a < 0) {
      const std::int64_t sections = n == 0 ? b + 1 : (n - 1 - a) / n;
      a += n * sections;
      b -= sections;
      continue;
    }
    const std::int64_t count = points.count_of_largest();
    a -= (points.take_largest(count) - b) * count;
    points.add(b, count);
  }
  return system;
}

// Returns a system of the same dimension, unless this one is empty. On F_n with n > 1, the lower
// bound is left to raise_by_witness.
std::optional<SurfaceSystem> bound_from_below(const PlaneSystem& system, Dimension& result) {
  const Simplification simplification = simplify(system);
  tell_moves(simplification, result);
  auto [degree, points] = simplification.result();
  if (degree < 0 || points.largest() > degree) {
    result.reasons.emplace_back(
        "No curve has a negative degree, or a multiplicity above its degree.");
    return std::nullopt;
  }
  result.lower = simplification.bound();
  tell_count(result.lower, result);
  const std::int64_t largest = points.take_largest();
  return SurfaceSystem{1, largest, degree - largest, points};
}

std::optional<SurfaceSystem> bound_from_below(const SurfaceSystem& system, Dimension& result) {
  if (system.n <= 1 && system.a + system.n * system.b >= 0) {
    PlaneSystem plane{system.a + system.b, system.points};
    plane.points.add(system.a);
    if (system.n == 0) plane.points.add(system.b);
    result.reasons.push_back(
        fmt::format("It has the dimension of the plane system {}.", to_string(plane)));
    return bound_from_below(plane, result);
  }
  const SurfaceSystem moving = without_fixed_curves(system);
  if (moving.b < 0) {
    result.reasons.emplace_back(
        "A curve would have to contain more fibres and negative sections than its class allows.");
    return std::nullopt;
  }
  if (moving.a != system.a || moving.b != system.b) {
    result.reasons.push_back(
        fmt::format("Taking off the fibres and negative sections that every curve contains keeps "
                    "the dimension, and leads to {}.",
                    to_string(moving)));
  }
  return moving;
}

void raise_by_witness(const SurfaceSystem& moving, Dimension& result) {
  const auto [t, simplification] = best_witness(moving);
  result.lower = simplification.bound();
  if (result.lower > result.expected) {
    result.reasons.push_back(fmt::format(
        "{} to the plane cannot raise the dimension, and leads to {}.",
        t == 0 ? "Passing"
               : fmt::format("Taking off {} and passing", counted(t, "negative section")),
        to_string(simplification.start)));
    tell_moves(simplification, result);
  }
  tell_count(std::max(result.lower, result.expected), result);
}

// What a rank may take, as an estimate.
struct RankTime {
  double most_seconds = INFINITY;
  bool may_be_noticeable = true;
};

// `same` has the dimension that is asked for. Returns false if no theorem is about it.
bool bound_by_theorem(const SurfaceSystem& same, const SurfaceSystem& rest,
                      const DimensionOptions& options, RankTime time, Dimension& result) {
  if (options.insists_on_rank || !time.may_be_noticeable) return false;
  const std::optional<PublishedTheorem> theorem = theorem_for(same);
  if (!theorem) return false;
  Random random(options.seed, result.system);
  UpperBound upper =
      upper_bound(rest, result.lower, random, std::min(time.most_seconds, noticeable_seconds));
  if (upper.value > result.lower) {
    result.theorem = theorem->name;
    upper.value = expected_dimension(same);
    upper.reasons = {
        fmt::format("No quick rank settles it. But {}, which hirz has proved and verified in {}, "
                    "gives dim <= {}.",
                    theorem->name, theorem->place, upper.value)};
  }
  result.upper = upper.value;
  result.reasons.insert(result.reasons.end(), upper.reasons.begin(), upper.reasons.end());
  return true;
}

// `rest` is what bound_from_below has left. From a plane system that is one on F_1, whose a is the
// largest multiplicity; so it has one point fewer.
void bound_from_above(const SurfaceSystem& rest, const DimensionOptions& options,
                      double most_seconds, Dimension& result) {
  constexpr double patience_seconds = 1;
  const bool citable = rest.n == 1 && rest.points.count() < 9 && !options.insists_on_rank;
  Random random(options.seed, result.system);
  UpperBound upper =
      upper_bound(rest, result.lower, random, citable ? patience_seconds : most_seconds);
  if (citable && !upper.refusal.empty()) {
    upper = {result.lower,
             {fmt::format("A rank would cost too much, so the upper bound is cited: {}.",
                          nine_points_source)},
             {}};
    result.cited = true;
  }
  result.upper = upper.value;
  result.refusal = std::move(upper.refusal);
  result.reasons.insert(result.reasons.end(), upper.reasons.begin(), upper.reasons.end());
}

// On F_0, the two can be swapped.
SurfaceSystem with_a_above_b(SurfaceSystem system) {
  if (system.n == 0 && system.a < system.b) std::swap(system.a, system.b);
  return system;
}

template <class AnySystem>
Dimension dimension_of(const AnySystem& system, const DimensionOptions& options,
                       const std::optional<UpperBound>& shared, RankTime time) {
  Dimension result{
      to_string(system), virtual_dimension(system), expected_dimension(system), -1, -1, {}, {}};
  if (on_a_surface(system).b < 0) {
    result.reasons.emplace_back(
        "The class meets a general line or fibre in a negative number, which no curve does.");
    return result;
  }
  std::optional<StripAnswer> strip;
  if constexpr (std::is_same_v<AnySystem, SurfaceSystem>) {
    if (!options.insists_on_rank) strip = strip_dimension(system);
  }
  if (strip) {
    result.lower = result.upper = strip->dimension;
    result.reasons = std::move(strip->reasons);
  } else if (const std::optional<SurfaceSystem> rest = bound_from_below(system, result)) {
    if (settle_by_smaller_system(*rest, options, result)) return result;
    if (rest->n > 1) raise_by_witness(*rest, result);
    result.lower = std::max(result.lower, result.expected);
    if (shared && shared->value <= result.lower) {
      result.upper = shared->value;
      result.reasons.push_back(shared->reasons.front());
    } else if (!bound_by_theorem(*rest, *rest, options, time, result) &&
               !bound_by_theorem(with_a_above_b(on_a_surface(system)), *rest, options, time,
                                 result)) {
      bound_from_above(*rest, options, time.most_seconds, result);
    }
  }
  if (result.upper < std::max(result.lower, result.expected)) {
    fail(Exit::failure, "internal error: the bounds for {} cross", result.system);
  }
  return result;
}

Dimension dimension_of_any(const System& system, const DimensionOptions& options,
                           const std::optional<UpperBound>& shared, RankTime time) {
  if (const auto* toric = std::get_if<ToricSystem>(&system))
    return toric_dimension(*toric, options);
  if (const auto* plane = std::get_if<PlaneSystem>(&system))
    return dimension_of(*plane, options, shared, time);
  return dimension_of(std::get<SurfaceSystem>(system), options, shared, time);
}

}  // namespace

bool settle_by_smaller_system(const System& system, const DimensionOptions& options,
                              Dimension& result) {
  const std::optional<System> smaller = smaller_system(system);
  if (!smaller) return false;
  // The systems of a range share it.
  thread_local std::pair<std::string, Dimension> last;
  std::string key =
      fmt::format("{} {} {}", to_string(*smaller), options.seed, options.insists_on_rank);
  if (key != last.first) last = {std::move(key), dimension(*smaller, options)};
  const Dimension& found = last.second;
  if (found.upper != found.virtual_dimension || found.cited) return false;
  result.theorem = found.theorem;
  result.lower = result.upper = monomial_count(system) - 1 - points_of(system).total_conditions();
  result.reasons.push_back(fmt::format(
      "The conditions are independent already for the smaller system {}, of dimension {}. So they "
      "are here too, and dim = {}.",
      found.system, found.upper, result.upper));
  return true;
}

Exit Dimension::exit_code() const {
  if (is_decided()) return Exit::done;
  return refusal.empty() ? Exit::not_decided : Exit::bad_input;
}

std::string_view Dimension::verdict() const {
  if (lower != upper) return "not-decided";
  return lower == expected ? "non-special" : "special";
}

std::optional<Dimension> dimension_within(double seconds, double all_seconds, const System& system,
                                          const DimensionOptions& options) {
  Dimension found =
      dimension_of_any(system, options, std::nullopt, {seconds, all_seconds > noticeable_seconds});
  return found.refusal.empty() ? std::optional(std::move(found)) : std::nullopt;
}

Dimension dimension(const System& system, const DimensionOptions& options,
                    const std::optional<UpperBound>& shared) {
  return dimension_of_any(system, options, shared, {});
}

}  // namespace hirz
