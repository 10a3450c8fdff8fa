// One symbolic reduction. The paper tries every substitution for the x layers, about 4^m of them.
// But a reduction sees only which of the amounts 1..m the x layers take, so subsets are enough.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <vector>

#include "base/limits.hpp"
#include "geometry/diagram.hpp"

namespace hirz {

using Window = std::array<Layer, limits::tails_multiplicity>;
using Amounts = std::uint32_t;  // bit v-1 stands for the amount v

// The x layers are no higher than the last known layer, and lower than it if it is below m.
inline int largest_amount(int m, int last_known) {
  return last_known >= m ? m : std::max(last_known - 1, 0);
}

// Reduces the known layers, given what the x layers took. Returns false if they are stuck.
inline bool reduce_known(int m, DiagramView known, Amounts taken, Window& out) {
  std::ranges::copy(known, out.begin());
  Amounts left = ((Amounts{1} << m) - 1) & ~taken;
  for (int x = m - 1; left != 0; --x) {
    const int amount = known[x] < m ? known[x] : static_cast<int>(std::bit_width(left));
    if (amount == 0 || (left >> (amount - 1) & 1U) == 0) return false;
    left ^= Amounts{1} << (amount - 1);
    out[x] -= amount;
  }
  return true;
}

// An x layer survives only if it is at least m high, and such layers take m, m-1, ... in turn.
// When the last known layer is m, the one that takes m is used up. Fewer survivors are possible.
inline int most_survivors(int m, DiagramView known, Amounts taken) {
  const int top_run = std::countl_one(taken << (32 - m));
  return known[m - 1] == m ? std::max(top_run - 1, 0) : top_run;
}

// The subsets of 1..largest, smaller ones first.
inline std::vector<Amounts> subsets_by_size(int largest) {
  std::vector<Amounts> subsets(std::size_t{1} << largest);
  std::iota(subsets.begin(), subsets.end(), 0);
  std::ranges::stable_sort(subsets, {}, [](Amounts taken) { return std::popcount(taken); });
  return subsets;
}

inline DiagramView trimmed(int m, const Window& window) {
  while (m > 0 && window[m - 1] == 0) --m;
  return {window.data(), static_cast<std::size_t>(m)};
}

}  // namespace hirz
