// The numbers of the plane's plan that were found by experiment. None affects what is proved.
//
// To fit a guess again, run `hirz prove 2..200 --plane --search-limit 1`: it names each m whose
// first guess fails. To fit a share again, run `hirz prove 150 --plane --out DIR`, and divide the
// seconds of that task in DIR/journal by the estimate of its unit.
//
// The first guesses and claim_seconds decide the names of the tasks and which shard gets which.
// Stored runs depend on them, so a change needs a new version of the run format. The shares decide
// only the order of the tasks and the estimate of the time left.
#pragma once

#include <array>
#include <cmath>

#include "geometry/diagram.hpp"

namespace hirz::plane_tuning {

// Special plane systems reach the degree 17m/6, and the core must be a little past them.
constexpr int first_core_height(int m) {
  return 3 * m + 2;
}

constexpr int next_core_height(int m, int failed) {
  return failed + 1 + m / 16;
}

// The diagrams of the claim hold up to 14 points. Nearly all stay good if reductions leave these.
inline constexpr int points_kept = 5;

// A rank falls short by bad luck about once in p tries, and there are about m^2 ranks. The usual
// test costs several times as much as a cheap one, so it comes only after these.
inline constexpr int cheap_tries = 3;

// The systems of band 0 are empty at six points, and those of band 2 are never special.
constexpr int band_of_degree(int m, int degree) {
  if (5 * degree < 12 * m) return 0;
  return 6 * degree <= 17 * m ? 1 : 2;
}
// How many points may go into reductions before the ranks of a band lose their worth.
inline constexpr std::array reductions_in_band{0, 1, 2};

// The elimination, and then the tails.
inline double claim_seconds(int m, double core_height, double order) {
  const auto c = static_cast<double>(conditions(m));
  return core_height * order * order * 2.3e-11 + core_height * c * c * m / 3 * 2e-10;
}
// The time of the finite cases, beside that of the claim.
inline constexpr double finite_share = 0.8;

// For prove --estimate. Large eliminations gain less from a fast processor than the sample does, so
// this lies between the fits on a slow and on a fast one.
inline double seconds_of_proof(double m) {
  return 3.8 * std::pow(m / 100, 3.5) + 1.8 * std::pow(m / 100, 5);
}
inline constexpr double share_of_longest_task = 0.45;

// What each task takes of the estimate of its unit.
inline constexpr std::array shares_of_bands{0.004, 0.008, 0.012};
// It usually takes less, but a second try multiplies that. So it starts before the small bands.
inline constexpr double share_of_window = 0.007;

}  // namespace hirz::plane_tuning
