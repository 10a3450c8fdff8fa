// The parts of the periodic plan that are the same for every theorem.
#include "theorem/periodic/plan.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace hirz {

Claim window_with_core(int m, int n, int n_step, int height, int layers) {
  Claim claim{n, n_step, std::max(height - 1, m + 2), INT32_MAX, {}, 0, height, layers};
  for (int b = claim.b_min; least_a(m, claim, b) > (n == 0 ? b : 0); ++b)
    claim.a_min.push_back(least_a(m, claim, b));
  const auto c = static_cast<int>(conditions(m));
  const int unit = c % 2 == 0 && n % 2 == 1 ? 2 * c : c;
  claim.period = (claim.b_whole() / unit + 1) * unit;
  claim.b_max = claim.b_whole() + claim.period - 1;
  return claim;
}

double rough_order(int m, const Claim& claim) {
  const double height = claim.core_height;
  const int rise = claim.n_step > 0 ? claim.core_layers : claim.rise();
  return static_cast<double>(cells_below(m, rise, claim.core_height)) + height * claim.core_layers +
         m * height;
}

std::string unit_name(std::string_view kind, const Claim& first) {
  return fmt::format("{}:{},{}", kind, first.n, first.b_min);
}

}  // namespace hirz
