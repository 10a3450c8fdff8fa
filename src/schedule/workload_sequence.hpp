// Several workloads as one. Each is served before those after it, but none waits for another.
#pragma once

#include <vector>

#include "schedule/task.hpp"

namespace hirz {

class WorkloadSequence : public Workload {
 public:
  // No more than `most_at_once` of them are begun and not yet done.
  WorkloadSequence(std::string label, std::size_t most_at_once)
      : label_(std::move(label)), most_at_once_(most_at_once) {}

  // `done` is called once its last task has finished, and may destroy the workload.
  void add(Workload& workload, double weight, std::function<void()> done);

  std::optional<Task> next() override;
  void finish(const Outcome& outcome) override;
  [[nodiscard]] Progress progress() const override;
  void tick() override;

 private:
  struct Member {
    Workload* workload;  // null once it is done
    double weight;
    std::function<void()> done;
    std::size_t running = 0;
    Progress at_end = {};
  };

  std::string label_;
  std::size_t most_at_once_;
  std::vector<Member> members_;
};

}  // namespace hirz
