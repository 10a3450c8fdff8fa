// The one loop that runs a workload, in this process or over many ranks.
#pragma once

#include <utility>
#include <vector>

#include "base/threads.hpp"
#include "schedule/runner.hpp"

namespace hirz {

class Scheduler {
 public:
  virtual ~Scheduler() = default;

  // Returns when every task has finished. A failed task or a stop is an Error, after which the
  // scheduler must not be used again.
  void run(Workload& workload);
  [[nodiscard]] int ranks() const { return static_cast<int>(threads_.size()); }

 protected:
  // The number of threads of each rank.
  explicit Scheduler(std::vector<int> threads) : threads_(std::move(threads)) {}

  struct Arrival {
    int rank;
    Outcome outcome;
  };
  virtual void submit(int rank, Task task) = 0;
  // Waits briefly.
  virtual std::vector<Arrival> collect() = 0;
  // Nothing will be collected for a while.
  virtual void rest() {}

 private:
  std::vector<int> threads_;
};

class LocalScheduler : public Scheduler {
 public:
  explicit LocalScheduler(Executor executor, int threads = thread_count())
      : Scheduler({threads}), runner_(std::move(executor), threads) {}

 private:
  void submit(int rank, Task task) override;
  std::vector<Arrival> collect() override;

  Runner runner_;
};

}  // namespace hirz
