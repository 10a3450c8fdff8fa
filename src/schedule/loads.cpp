// The ranks that have room are kept in order, so a choice takes a logarithmic time.
#include "schedule/loads.hpp"

#include <numeric>

namespace hirz {

Loads::Loads(int ranks) : tasks_(ranks) {
  for (int rank = 0; rank < ranks; ++rank) offer(rank);
}

// Rank 0 comes last among equals, since it has other duties.
std::optional<int> Loads::rank_with_room() const {
  if (with_room_.empty()) return std::nullopt;
  return -with_room_.begin()->second;
}

void Loads::offer(int rank) {
  constexpr double advance_seconds = 0.01;
  constexpr std::size_t most_tasks = 6;
  const std::deque<double>& held = tasks_[rank];
  if (held.size() < most_tasks &&
      std::accumulate(held.begin(), held.end(), 0.0) < advance_seconds) {
    with_room_.emplace(held.size(), -rank);
  }
}

void Loads::add(int rank, double estimated_seconds) {
  with_room_.erase({tasks_[rank].size(), -rank});
  tasks_[rank].push_back(estimated_seconds);
  ++in_flight_;
  offer(rank);
}

void Loads::remove(int rank) {
  with_room_.erase({tasks_[rank].size(), -rank});
  tasks_[rank].pop_front();
  --in_flight_;
  offer(rank);
}

}  // namespace hirz
