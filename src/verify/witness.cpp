// No move can raise the dimension: a curve of the smaller system plus the line is a curve of the
// larger, and a Cremona map is an isomorphism. So the moves need only be replayed.
#include "verify/witness.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <vector>

namespace hirz::verify {
namespace {

// Twice the count is kept, in 128 bits, since the degree may be near 10^10.
__extension__ using Wide = __int128;

struct Plane {
  std::int64_t degree = 0;
  // Each multiplicity with its count, from the least on. There are only a few.
  std::vector<std::pair<std::int64_t, std::int64_t>> points;

  // A negative multiplicity imposes nothing, like zero.
  void add(std::int64_t multiplicity, std::int64_t count = 1) {
    if (multiplicity <= 0 || count <= 0) return;
    auto at = points.end();
    while (at != points.begin() && at[-1].first >= multiplicity) --at;
    if (at == points.end() || at->first != multiplicity) at = points.emplace(at, multiplicity, 0);
    at->second += count;
  }

  std::int64_t take_largest() {
    if (points.empty()) return 0;
    const std::int64_t multiplicity = points.back().first;
    if (--points.back().second == 0) points.pop_back();
    return multiplicity;
  }

  [[nodiscard]] Wide virtual_dimension() const {
    Wide twice = Wide{degree + 1} * (degree + 2);
    for (const auto& [multiplicity, count] : points)
      twice -= Wide{count} * multiplicity * (multiplicity + 1);
    return twice / 2 - 1;
  }
};

// Returns false for a move that is unknown, or that does not lower the degree.
bool apply(char move, Plane& plane) {
  const std::array m{plane.take_largest(), plane.take_largest(),
                     move == 'C' ? plane.take_largest() : 0};
  const std::int64_t change = move == 'L' ? -1 : plane.degree - m[0] - m[1] - m[2];
  if ((move != 'L' && move != 'C') || change >= 0) return false;
  plane.degree += change;
  for (const std::int64_t multiplicity : m) plane.add(multiplicity + change);
  return plane.degree >= 0;
}

}  // namespace

std::int64_t expected_dimension(int m, int n, int a, int b, int r) {
  const std::int64_t cells = (std::int64_t{n} * b + 2 * std::int64_t{a + 1}) * (b + 1) / 2;
  return std::max<std::int64_t>(cells - 1 - std::int64_t{r} * m * (m + 1) / 2, -1);
}

void check_witness(int m, const SpecialClaim& special) {
  const auto& [n, a, b, r, edim, dim, t, steps] = special;
  const auto name = [&] { return describe(m, special.n, special.a, special.b, special.r); };
  if (edim != expected_dimension(m, n, a, b, r)) {
    reject("{} is listed with the expected dimension {}, but it is {}", name(), edim,
           expected_dimension(m, n, a, b, r));
  }
  if (dim <= edim)
    reject("{} is listed as special, but its dimension {} is not above the expected one", name(),
           dim);
  if (t > b) reject("the witness of {} takes more than b negative sections", name());

  // Less t negative sections, the system is this plane system, whose last n+1 points lie on a line.
  // Moving them to general position cannot raise the dimension.
  Plane plane{std::int64_t{n + 1} * b + a - t, {}};
  plane.add(std::int64_t{n} * b + a);
  plane.add(m, r);
  plane.add(b - t, n + 1);
  constexpr int most_moves = 100'000;
  int moves_left = most_moves;
  const char* const end = steps.data() + steps.size();
  for (const char* at = steps.data(); at != end; ++at) {
    int times = 0;
    at = std::from_chars(at, end, times).ptr;
    if (at == end || times < 1 || times > moves_left)
      reject("the witness of {} cannot be read", name());
    for (moves_left -= times; times > 0; --times) {
      if (!apply(*at, plane)) reject("the witness of {} makes a move that is not allowed", name());
    }
  }
  if (plane.virtual_dimension() != dim) {
    reject("{} is listed with the dimension {}, but its witness gives {}", name(), dim,
           static_cast<std::int64_t>(std::max<Wide>(plane.virtual_dimension(), -1)));
  }
}

}  // namespace hirz::verify
