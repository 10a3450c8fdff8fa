// The sizes are closed formulas. All are counted after the cut, which takes off the layers up to
// the height m.
#include "theorem/sweep/claim.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace hirz {

std::string to_string(const Claim& claim) {
  std::string text = fmt::format("n={}", claim.n);
  if (claim.n_step > 0) text += fmt::format("+{}k", claim.n_step);
  return text + fmt::format(", b{}{}", claim.b_max > claim.b_min ? ">=" : "=", claim.b_min);
}

std::int64_t cells_below(int m, int rise, int height) {
  return rise * (conditions(height - 1) - conditions(m));
}

int least_a(int m, const Claim& claim, int b) {
  const std::int64_t c = conditions(m);
  const int top = claim.core_height;
  const std::int64_t first = cells_below(m, claim.rise(), top) +
                             std::int64_t{claim.core_layers} * top +
                             (claim.diagonal() ? conditions(top - 1) : 0);
  const std::int64_t square = (first + c - 1) / c * c;
  const std::int64_t others = claim.diagonal() ? -c : cells_below(m, claim.n, b + 1);
  const std::int64_t layers = (square - others + b) / (b + 1);
  return static_cast<int>(std::max<std::int64_t>(layers - 1, claim.n == 0 ? b : 0));
}

std::vector<Diagram> cores_of(int m, const Claim& claim) {
  const int k = claim.core_layers;
  const Diagram top = repeated(claim.core_height, k);
  if (claim.n_step == 0) {
    const std::int64_t length = std::int64_t{claim.rise()} * (claim.core_height - m - 1);
    return {joined({staircase(m + 1, claim.rise(), length), top})};
  }
  // Any m layers of height m+1 take up exactly two points, and m divides 2c.
  std::vector<Diagram> cores;
  for (const int n : {claim.n, claim.n + claim.n_step})
    cores.push_back(joined({repeated(m + 1, k + (n - k) % m), top}));
  if (cores[0] == cores[1]) cores.pop_back();
  return cores;
}

}  // namespace hirz
