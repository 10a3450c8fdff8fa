// The ranks of an MPI job. This header hides MPI from the rest of the program.
#pragma once

#include <memory>

#include "schedule/scheduler.hpp"

namespace hirz {

// Starting MPI costs a good part of a second, so it is started only under a launcher.
// Refuses an srun that has started many tasks without MPI.
bool launched_by_mpi();

class World {
 public:
  World();
  World(const World&) = delete;
  World& operator=(const World&) = delete;
  ~World();

  [[nodiscard]] int rank() const;

  // On rank 0: the scheduler for all ranks. Destroying it dismisses the workers.
  static std::unique_ptr<Scheduler> coordinate(Executor executor);
  // On the other ranks: runs tasks until dismissed.
  static void serve(Executor executor);

 private:
  struct Environment;
  std::unique_ptr<Environment> environment_;
};

// A rank whose launcher was killed must not live on, holding the run directory's lock.
void exit_if_orphaned();

}  // namespace hirz
