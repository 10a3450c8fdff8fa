// Keeps count of the tasks that each rank holds, and says which rank gets the next.
#pragma once

#include <optional>
#include <set>
#include <vector>

#include "schedule/task.hpp"

namespace hirz {

// The rank with the fewest tasks for each thread comes first. A rank whose threads are all taken
// gets a task in advance if its work is nearly done, so that it does not stand idle while messages
// travel.
class Loads {
 public:
  // The number of threads of each rank.
  explicit Loads(const std::vector<int>& threads);

  [[nodiscard]] std::optional<int> rank_with_room() const;
  void add(int rank, const Task& task);
  void remove(int rank, const std::string& name);
  [[nodiscard]] std::size_t in_flight() const { return in_flight_; }

 private:
  struct Held {
    std::string name;
    double seconds = 0;
    int threads = 0;
  };
  struct Rank {
    int threads = 0;
    std::vector<Held> tasks;
    double load = 0;  // the threads that its tasks take, over those that it has
  };
  void update(int rank);

  std::vector<Rank> ranks_;
  std::set<std::pair<double, int>> with_room_;  // the load, and minus the rank
  std::size_t in_flight_ = 0;
};

}  // namespace hirz
