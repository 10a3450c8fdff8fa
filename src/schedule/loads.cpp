// The ranks that have room are kept in order, so a choice takes a logarithmic time.
#include "schedule/loads.hpp"

#include <algorithm>

namespace hirz {

Loads::Loads(const std::vector<int>& threads) {
  for (const int count : threads) {
    ranks_.push_back({count, {}});
    update(static_cast<int>(ranks_.size()) - 1);
  }
}

// Rank 0 comes last among equals, since it has other duties.
std::optional<int> Loads::rank_with_room() const {
  if (with_room_.empty()) return std::nullopt;
  return -with_room_.begin()->second;
}

void Loads::update(int rank) {
  constexpr double advance_seconds = 0.01;
  constexpr double most_load = 6;
  Rank& own = ranks_[rank];
  with_room_.erase({own.load, -rank});
  double taken = 0;
  double core_seconds = 0;
  for (const Held& task : own.tasks) {
    taken += task.threads;
    core_seconds += task.threads * task.seconds;
  }
  own.load = taken / own.threads;
  if (own.load < 1 || (own.load < most_load && core_seconds < advance_seconds * own.threads))
    with_room_.emplace(own.load, -rank);
}

void Loads::add(int rank, const Task& task) {
  Rank& own = ranks_[rank];
  own.tasks.push_back({task.name, task.estimated_seconds, task.bytes > 0 ? 1 : own.threads});
  ++in_flight_;
  update(rank);
}

void Loads::remove(int rank, const std::string& name) {
  std::vector<Held>& tasks = ranks_[rank].tasks;
  const auto found = std::ranges::find(tasks, name, &Held::name);
  if (found == tasks.end())
    fail(Exit::failure, "internal error: rank {} had no task {}", rank, name);
  tasks.erase(found);
  --in_flight_;
  update(rank);
}

}  // namespace hirz
