// The ranks of an MPI job. This header hides MPI from the rest of the program.
#pragma once

#include <memory>

#include "base/clock.hpp"
#include "mpi/launch.hpp"
#include "mpi/own_mpirun.hpp"
#include "schedule/scheduler.hpp"

namespace hirz {

inline constexpr double default_silence_seconds = 120;

class World {
 public:
  // Fails if the other ranks do not come, or if MPI sees another number of them than the launcher.
  explicit World(const Launch& launch, double silence_seconds = default_silence_seconds);
  World(const World&) = delete;
  World& operator=(const World&) = delete;
  ~World();

  [[nodiscard]] int rank() const;
  // Every rank must call these two.
  [[nodiscard]] std::vector<std::vector<int>> cores_of_ranks_on_this_node() const;
  [[nodiscard]] bool all_agree_on(const std::string& text) const;

  // On rank 0: the scheduler for all ranks. Destroying it dismisses the workers.
  [[nodiscard]] std::unique_ptr<Scheduler> coordinate(Executor executor) const;
  // On the other ranks: runs tasks until dismissed.
  void serve(Executor executor) const;

 private:
  struct Environment;
  // Every rank calls it, in one of the two above.
  [[nodiscard]] std::vector<int> threads_of_ranks() const;

  std::unique_ptr<Environment> environment_;
  double silence_seconds_;  // after which a rank is taken for dead
};

inline double heartbeat_seconds(double silence_seconds) {
  return std::min(5.0, silence_seconds / 5);
}

// Measures time in which this process was running, so that a suspended job accuses no rank.
class ListeningClock {
 public:
  double seconds();

 private:
  Stopwatch since_;
  double total_ = 0;
};

}  // namespace hirz
