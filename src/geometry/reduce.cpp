// The paper's rule takes the amounts 1, ..., m from the last m layers. Where it is stuck, the rule
// by rows may still go on, in about m^2 steps.
#include "geometry/reduce.hpp"

#include <algorithm>
#include <bit>
#include <bitset>
#include <limits>
#include <utility>

#include "base/limits.hpp"

namespace hirz {
namespace {

// Calls take(x, amount) for the last m layers, from the right. Returns false once they are stuck.
template <std::size_t Bits, class Take>
bool distribute(int m, DiagramView diagram, Take take) {
  std::bitset<Bits> used;
  int largest_free = m;
  for (std::size_t x = diagram.size(); x-- > diagram.size() - m;) {
    while (used[largest_free]) --largest_free;
    const int amount = diagram[x] < m ? diagram[x] : largest_free;
    if (amount == 0 || used[amount]) return false;
    used[amount] = true;
    take(x, amount);
  }
  return true;
}

template <std::size_t Bits>
bool reduce_below(int m, Diagram& diagram) {
  if (!distribute<Bits>(m, diagram, [](std::size_t, int) {})) return false;
  distribute<Bits>(m, diagram, [&](std::size_t x, int amount) { diagram[x] -= amount; });
  trim(diagram);
  return true;
}

}  // namespace

bool reduce(int m, Diagram& diagram) {
  if (std::cmp_less(diagram.size(), m)) return false;
  return m < 64 ? reduce_below<64>(m, diagram) : reduce_below<limits::multiplicity + 1>(m, diagram);
}

std::int64_t sequence_reduce(int m, std::int64_t times, Diagram& diagram) {
  std::int64_t done = 0;
  while (done < times && reduce(m, diagram)) ++done;
  return done;
}

void top_reduce(int m, Diagram& diagram) {
  sequence_reduce(m, std::numeric_limits<std::int64_t>::max(), diagram);
}

bool reduce_by_rows(int m, Diagram& diagram) {
  if (std::cmp_less(diagram.size(), m)) return false;
  if (reduce(m, diagram)) return true;
  std::vector<int> owed(m);
  for (int row = 0; row < m; ++row) owed[row] = m - row;
  std::vector<Layer> losses;  // from the right
  for (std::int64_t total_owed = conditions(m); total_owed > 0; total_owed -= losses.back()) {
    if (losses.size() == diagram.size()) return false;
    const int height = diagram[diagram.size() - 1 - losses.size()];
    losses.push_back(0);
    for (int row = 0; row < std::min(m, height); ++row) {
      if (owed[row] == 0) continue;
      --owed[row];
      ++losses.back();
    }
  }
  for (std::size_t i = 0; i < losses.size(); ++i) diagram[diagram.size() - 1 - i] -= losses[i];
  trim(diagram);
  return true;
}

}  // namespace hirz
