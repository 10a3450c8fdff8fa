// The longest job first, each to the shard that has the least work so far.
#include "schedule/shard.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>

namespace hirz {

// Costs are rounded to whole microseconds, so that machines whose floating point differs agree.
std::vector<std::size_t> share_of(const std::vector<double>& seconds, Shard shard) {
  std::multimap<std::int64_t, std::size_t, std::greater<>> by_cost;
  for (std::size_t i = 0; i < seconds.size(); ++i)
    by_cost.emplace(std::llround(std::min(seconds[i], 1e8) * 1e6), i);
  std::vector<std::int64_t> loads(shard.count);
  std::vector<std::size_t> share;
  for (const auto& [cost, index] : by_cost) {
    const auto lightest = std::ranges::min_element(loads);
    *lightest += cost;
    if (lightest - loads.begin() == shard.index) share.push_back(index);
  }
  return share;
}

}  // namespace hirz
