// The core is eliminated once. Tails that begin alike then share the elimination of their first
// layers.
#include "verify/v1/family_ranks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <span>

#include "base/join.hpp"
#include "verify/v1/echelon.hpp"

namespace hirz::verify {
namespace {

using TailSpan = std::span<const Layers>;

Monomials operator+(Monomials a, const Monomials& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

// The smallest diagram that holds every tail's layers from `depth` on.
Layers envelope(TailSpan tails, std::size_t depth) {
  Layers layers;
  for (const Layers& tail : tails) {
    layers.resize(std::max(layers.size(), tail.size() - depth));
    for (std::size_t x = depth; x < tail.size(); ++x)
      layers[x - depth] = std::max(layers[x - depth], tail[x]);
  }
  return layers;
}

int largest_size(TailSpan tails, std::size_t depth) {
  int largest = 0;
  for (const Layers& tail : tails) largest = std::max(largest, size_of(tail.substr(depth)));
  return largest;
}

// One side of the core: its layers stand at x, x + direction, and so on.
struct Side {
  int x;
  int direction;
  Monomials later;  // the rows that are needed after this side
  int later_size;   // the most of them that one diagram has
  std::function<void(const Layers& tail, const Echelon& state)> visit;
};

// Visits every tail with its layers eliminated. The tails are sorted and agree before `depth`, so
// those that agree at `depth` too are neighbours, and share that layer's elimination.
void each_tail(const Echelon& state, TailSpan tails, std::size_t depth, const Side& side) {
  for (; !tails.empty() && tails[0].size() == depth; tails = tails.subspan(1))
    side.visit(tails[0], state);
  const int x = side.x + side.direction * static_cast<int>(depth);
  while (!tails.empty()) {
    const auto differs = [&](const Layers& tail) { return tail[depth] != tails[0][depth]; };
    const TailSpan group = tails.first(std::ranges::find_if(tails, differs) - tails.begin());
    const std::size_t end = group.size() == 1 ? group[0].size() : depth + 1;
    const Monomials kept =
        monomials(envelope(group, end), x + side.direction, side.direction) + side.later;
    const Monomials used = monomials(group[0].substr(depth, end - depth), x, side.direction);
    const int points = state.points_for(largest_size(group, depth) + side.later_size);
    each_tail(state.eliminate(used, kept, points), group, end, side);
    tails = tails.subspan(group.size());
  }
}

// Returns a complaint, or "" if there is none.
std::string check_set(int m, const Sides& sides, Random& random, std::uint64_t& count) {
  const int c = m * (m + 1) / 2;
  const Layers left_envelope = envelope(sides.lefts, 0);
  const int core_x = static_cast<int>(left_envelope.size());
  const int right_x = core_x + static_cast<int>(sides.core.size());
  const int right_size = largest_size(sides.rights, 0);
  const int points = (largest_size(sides.lefts, 0) + size_of(sides.core) + right_size) / c + 1;
  const Monomials core = monomials(sides.core, core_x, 1);
  const Monomials right_rows = monomials(envelope(sides.rights, 0), right_x, 1);
  const Monomials tail_rows = monomials(left_envelope, core_x - 1, -1) + right_rows;
  const Echelon after_core =
      Echelon(m, points, core + tail_rows, random).eliminate(core, tail_rows, points);

  std::string complaint;
  const auto visit_left = [&](const Layers& left, const Echelon& after_left) {
    const auto visit_right = [&](const Layers& right, const Echelon& state) {
      ++count;
      const int r = state.size() / c;
      if (state.rank(r) == r * c && state.rank(r + 1) == state.size()) return;
      const Layers diagram = Layers(left.rbegin(), left.rend()) + sides.core + right;
      complaint =
          fmt::format("the set is not good: diag({}) lacks full rank at {} or {} points",
                      join(std::vector<int>(diagram.begin(), diagram.end()), ","), r, r + 1);
    };
    if (complaint.empty()) each_tail(after_left, sides.rights, 0, {right_x, 1, {}, 0, visit_right});
  };
  each_tail(after_core, sides.lefts, 0, {core_x - 1, -1, right_rows, right_size, visit_left});
  return complaint;
}

}  // namespace

std::uint64_t check_family(int m, const FamilyClaim& family, int sample, Random& random) {
  try {
    const Sides all = enumerate(m, family, sample, random);
    // A sample is K diagrams, not K^2: where both sides vary, the right tails get one left tail.
    const Sides one_left{{all.lefts[random.below(all.lefts.size())]},
                         all.core,
                         sample > 0 ? all.rights : std::vector<Layers>()};
    const Sides& sides = sample > 0 ? one_left : all;
    std::uint64_t count = 0;
    // A true claim fails only by bad luck, so it gets fresh points before it is rejected.
    std::string complaint = check_set(m, sides, random, count);
    for (int retry = 0; retry < 2 && !complaint.empty(); ++retry)
      complaint = check_set(m, sides, random, count = 0);
    if (!complaint.empty()) reject("{}", complaint);
    if (count == 0 || count != sides.lefts.size() * sides.rights.size())
      fail(Exit::failure, "internal error: a diagram was not visited");
    return count;
  } catch (const Error& error) {
    fail(error.code(), "{}: {}", describe(family), error.what());
  }
}

}  // namespace hirz::verify
