#include "schedule/shard.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/limits.hpp"

namespace hirz {

Shard shard_of(const Json& json) {
  const std::int64_t count = integer_in(json.at("shards"), "shards", 1, limits::shards);
  return {static_cast<int>(integer_in(json.at("shard"), "shard", 0, count - 1)),
          static_cast<int>(count)};
}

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

std::vector<Task> share_of(std::vector<Task> tasks, Shard shard) {
  std::vector<double> seconds(tasks.size());
  std::ranges::transform(tasks, seconds.begin(), &Task::estimated_seconds);
  std::vector<Task> share;
  for (const std::size_t index : share_of(seconds, shard)) share.push_back(std::move(tasks[index]));
  return share;
}

Json run_parameters(const char* command, int m, std::uint64_t seed, std::string_view method,
                    Shard shard) {
  return {{"command", command},   {"m", m},
          {"seed", seed},         {"method", method},
          {"shard", shard.index}, {"shards", shard.count}};
}

}  // namespace hirz
