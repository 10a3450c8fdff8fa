// Keeps count of the tasks that each rank holds, and says which rank gets the next.
#pragma once

#include <deque>
#include <optional>
#include <set>
#include <vector>

namespace hirz {

// An idle rank comes first. Failing that, a rank whose work is nearly done gets a task in advance,
// so that it does not stand idle while messages travel.
class Loads {
 public:
  explicit Loads(int ranks);

  [[nodiscard]] std::optional<int> rank_with_room() const;
  void add(int rank, double estimated_seconds);
  // The oldest task of that rank has finished.
  void remove(int rank);
  [[nodiscard]] std::size_t in_flight() const { return in_flight_; }

 private:
  void offer(int rank);

  std::vector<std::deque<double>> tasks_;
  std::set<std::pair<std::size_t, int>> with_room_;  // tasks held, and minus the rank
  std::size_t in_flight_ = 0;
};

}  // namespace hirz
