// The formulas of the guesses and of the times. Their constants are fits, as tuning.hpp explains.
#include "theorem/surfaces/tuning.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "theorem/periodic/plan.hpp"

namespace hirz::surface_tuning {
namespace {

// How many layers the core of a row needs. With e = b - m, a (-1)-curve of degree one in y makes
// L_n(a,b) special until the diagram holds about b(b+1)/(e(e+1)) points. Even where n alone gives
// that many, the last height needs a few layers.
int layers_for_row(int m, int n, int b) {
  const std::int64_t e = b - m;
  const std::int64_t outgrown = b * conditions(m) / (e * (e + 1)) - std::int64_t{b} * n / 2;
  const std::int64_t top_row = m / 3 + 1 + std::int64_t{m} * m / (5 * e * (e - 1));
  if (n == 0) return static_cast<int>(std::max<std::int64_t>(outgrown + m / 3, 3 * m / 2 + 1));
  return static_cast<int>(std::max(outgrown + (e > 4 ? m / 3 : 0), top_row));
}

int layers_across_step(int m) {
  return static_cast<int>(conditions(m)) - m / 2;
}

// It passes 1 where n becomes large enough to have no special system at the claim's first b.
double outgrown_by(int m, const Claim& claim) {
  const double excess = claim.b_min - m;
  return claim.n * excess * (excess + 1) / (2 * static_cast<double>(conditions(m)));
}

// A first guess fails most often where n is only just large enough.
bool often_fails(int m, const Claim& claim) {
  const double outgrown = outgrown_by(m, claim);
  return claim.period > 0 && claim.b_min - m <= 4 && outgrown > 0.97 && outgrown < 1.25;
}

}  // namespace

int first_large_n(int m) {
  return layers_across_step(m) + m / 2 + 1;
}

Claim first_row(int m, int n, int b) {
  Claim claim{n, 0, b, b, {}, 0, b + 1, layers_for_row(m, n, b)};
  claim.a_min = {least_a(m, claim, b)};
  return claim;
}

Claim first_window(int m, int n) {
  if (n >= first_large_n(m)) {
    return window_with_core(m, n, static_cast<int>(conditions(m)), m + 2, layers_across_step(m));
  }
  // For the smallest n, special systems come from curves of a higher degree. Their cores reach
  // these heights, in hundredths of m.
  constexpr std::array small_n{205, 290, 190, 166, 158};
  if (n < std::ssize(small_n))
    return window_with_core(m, n, 0, std::max(small_n[n] * m / 100 + 2, m + 3), 1);
  int b = m + 2;
  const auto outgrown = [&] { return std::int64_t{n} * (b - m) * (b - m + 1) >= m * (m + 1); };
  while (layers_for_row(m, n, b) > n && !outgrown()) ++b;
  const int layers = layers_for_row(m, n, b);
  return layers > n ? window_with_core(m, n, 0, b + 2, 1)
                    : window_with_core(m, n, 0, b + 1, layers);
}

Claim next_claim(int m, const Claim& failed) {
  const int layers = failed.core_layers + std::max(m / 2, failed.core_layers / 5);
  if (failed.period == 0) {
    Claim next = failed;
    next.core_layers = layers;
    next.a_min = {least_a(m, next, next.b_min)};
    return next;
  }
  if (failed.n_step > 0) {
    int n = failed.n;
    while (n <= layers + m / 2) n += failed.n_step;
    return window_with_core(m, n, failed.n_step, m + 2, layers);
  }
  return layers <= failed.rise() ? window_with_core(m, failed.n, 0, failed.core_height, layers)
                                 : window_with_core(m, failed.n, 0, failed.core_height + 1, 1);
}

// The elimination, with the finite cases of a window; the sweep, height by height; and the tails.
double claim_seconds(int m, const Claim& claim) {
  const auto c = static_cast<double>(conditions(m));
  const double height = claim.core_height;
  const double rise = claim.n_step > 0 ? claim.core_layers : claim.rise();
  const double order = rough_order(m, claim);
  const double finite =
      claim.period > 0 ? finite_share * static_cast<double>(claim.a_min.size()) : 0;
  double seconds = (1 + finite) * height * order * order * 2.3e-11;
  for (int h = claim.core_height; h <= claim.b_max + 1; ++h) {
    const auto common = static_cast<double>(std::gcd(conditions(m), h));
    const double new_ends =
        (h / common + std::min<double>(claim.rise(), 2 * m) * h / c) * m * h / c;
    const double old_tails = (claim.rise() + 2 * claim.n_step + c / common) * (h / c + 0.3);
    seconds += (new_ends + old_tails) * 1.05e-7;
  }
  if (claim.period > 0) seconds += height * c * c * m / (rise * rise + 2) * 8e-9;
  // Such tasks are done several times over, and should start early.
  if (often_fails(m, claim)) seconds *= 2.7;
  return seconds;
}

int part_of_group(int m, const Claim& window) {
  // Each part of a group repeats the work that its windows share. Below this m that costs too much.
  constexpr int least_m = 34;
  if (m < least_m) return 0;
  // The last quarter of the groups for many n gets more parts, so that all ranks end together.
  const bool is_late = window.n / m * m >= first_large_n(m) + 3 * conditions(m) / 4;
  const int parts = often_fails(m, window) ? 3 : window.n_step == 0 ? 1 : is_late ? 4 : 2;
  return window.n % m * parts / m;
}

// Within a group the sweep is most of the time, and depends little on n.
double seconds_in_batch(int m, const Claim& window) {
  if (window_group(m, window.n) < 0) return claim_seconds(m, window) * (window.n == 0 ? 1.5 : 0.5);
  const double usual = 0.2 * seconds_of_proof(m) / static_cast<double>(conditions(m));
  if (window.n_step > 0) return 3 * usual;
  const double outgrown = outgrown_by(m, window);
  // In real runs these few windows take about ten times as long, so they must start early.
  if (window.b_min - m <= 3 && outgrown > 0.94 && outgrown < 1) return 10 * usual;
  const double near_c = 0.6 * std::pow(window.n / static_cast<double>(conditions(m)), 6);
  return usual * (1 + std::pow(std::max(outgrown, 1.0), -2) + near_c) *
         (often_fails(m, window) ? 2.5 : 1);
}

// If c is even, the windows of an odd n are twice as long, and so are their tallest layers.
double seconds_of_proof(int m) {
  return (conditions(m) % 2 == 0 ? 1.6 : 1) *
         (22 * std::pow(m / 30.0, 4.5) + 60 * std::pow(m / 30.0, 7));
}

double seconds_of_longest_task(int m) {
  return std::min(0.002 * m + 3.8 * std::pow(m / 30.0, 5.5), seconds_of_proof(m) / 4);
}

double bytes_of_certificate(int m) {
  return 15.5e6 * std::pow(m / 36.0, 4.7);
}

}  // namespace hirz::surface_tuning
