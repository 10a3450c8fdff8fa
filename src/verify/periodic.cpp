// Each condition of the lemmas is one test here, with its own message.
#include "verify/periodic.hpp"

namespace hirz::verify {
namespace {

void check_core(Theorem theorem, const PeriodicClaim& claim) {
  const int m = theorem.m;
  // The glide leaves the m + 1 heights above the core to layers of 16 bits. It makes about h/c
  // tails at the height h, and no window needs more than 3c.
  const bool may_be_tall = theorem.in_plane() && claim.core_height + m < tallest_layer;
  const int last_b = std::max(tallest_layer - 1, may_be_tall ? 3 * conditions_of(m) : 0);
  if (claim.b_min < m + 2 || claim.b_whole() > claim.b_max + 1 || claim.b_min > claim.b_max ||
      claim.b_max > last_b)
    reject("its range of b is empty, in the strip, or past {}", last_b);
  if (claim.core_height < m + 2 || claim.core_height > claim.b_min + 1 || claim.core_layers < 1)
    reject("its core must end at a height from m+2 to b+1, with at least one layer there");
  if (claim.b_max >= claim.core_height && claim.core_layers > claim.rise())
    reject("its core is longer than the step of its diagrams at the height {}", claim.core_height);
  if (claim.n_step != 0 &&
      (claim.n_step != conditions_of(m) || claim.n == 0 || claim.core_height != m + 2))
    reject("a claim for many n needs n > 0, the step c = {} and a core that ends at the height m+2",
           conditions_of(m));
  if (theorem.in_plane() && (claim.n != 1 || claim.n_step != 0 || !claim.a_min.empty()))
    reject("a claim for the plane has n = 1 and a = 0");
}

// Rounded down to a multiple of c, the diagram must still hold the core.
void check_reaches_core(int m, const PeriodicClaim& claim, int a, int b) {
  const int c = conditions_of(m);
  const std::int64_t size = size_with(m, claim, b + 1, a + 1 - (claim.diagonal() ? b : 0));
  if (size / c * c < size_with(m, claim, claim.core_height, claim.core_layers))
    reject("its core is too long for a = {} and b = {}", a, b);
}

void check_period(int m, const PeriodicClaim& claim) {
  const int c = conditions_of(m);
  const int period = claim.period;
  const int first = claim.b_whole();
  if (period % c != 0) reject("its period {} is not a multiple of c = {}", period, c);
  if (c % 2 == 0 && claim.n % 2 == 1 && period % (2 * c) != 0)
    reject("its period {} is not a multiple of 2c = {}, which an odd n needs", period, 2 * c);
  if (period <= first) reject("its period H = {} is not above B = {}", period, first);
  if (claim.b_max < first + period - 1) {
    reject("its window is too short: it ends at b = {}, and the period needs b = {}", claim.b_max,
           first + period - 1);
  }
}

}  // namespace

std::int64_t size_with(int m, const PeriodicClaim& claim, int height, std::int64_t layers) {
  const std::int64_t triangle = std::int64_t{height} * (height - 1) / 2;
  return claim.rise() * (triangle - conditions_of(m)) + layers * height +
         (claim.diagonal() ? triangle : 0);
}

std::vector<Box> boxes_of(Theorem theorem, const PeriodicClaim& claim) {
  const int m = theorem.m;
  try {
    check_core(theorem, claim);
    const Range n{claim.n, claim.n_step == 0 ? claim.n : without_end};
    const int step = std::max(claim.n_step, 1);
    std::vector<Box> boxes;
    int b = claim.b_min;
    for (const int a : claim.a_min) {
      if (claim.n == 0 && a < b) reject("on F_0 it must keep to a >= b");
      check_reaches_core(m, claim, a, b);
      boxes.push_back({n, {b, b}, {a, without_end}, step});
      ++b;
    }
    if (claim.period != 0) check_period(m, claim);
    if (b > claim.b_max) return boxes;
    const int a = claim.n == 0 ? b : 0;
    check_reaches_core(m, claim, a, b);
    boxes.push_back({n,
                     {b, claim.period != 0 ? without_end : claim.b_max},
                     {0, theorem.in_plane() ? 0 : without_end},
                     step});
    return boxes;
  } catch (const Error& error) {
    reject("{}: {}", describe(claim), error.what());
  }
}

}  // namespace hirz::verify
