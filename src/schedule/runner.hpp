// Runs tasks on threads of its own, as many at a time as the threads and the memory allow. The main
// thread stays free to answer other ranks, write the journal and notice a stop, however long a task
// takes.
#pragma once

#include <chrono>
#include <memory>
#include <thread>
#include <vector>

#include "schedule/task.hpp"

namespace hirz {

// Turns any exception into a failed outcome.
Outcome outcome_of(const std::function<std::string()>& work);

class Runner {
 public:
  Runner(Executor executor, int threads);
  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;
  // A task that is still running is abandoned.
  ~Runner();
  static bool any_abandoned();

  void submit(Task task);
  // Returns as soon as there is an outcome, or after `patience`.
  std::vector<Outcome> collect(std::chrono::microseconds patience);

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace hirz
