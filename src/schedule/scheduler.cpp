#include "schedule/scheduler.hpp"

#include <map>

#include "schedule/loads.hpp"
#include "schedule/progress.hpp"
#include "schedule/stop.hpp"

namespace hirz {
namespace {

class TaskList : public Workload {
 public:
  TaskList(std::string label, std::vector<Task> tasks)
      : label_(std::move(label)), tasks_(std::move(tasks)), results_(tasks_.size()) {
    for (const Task& task : tasks_) total_seconds_ += task.estimated_seconds;
  }

  std::optional<Task> next() override {
    if (started_ == tasks_.size()) return std::nullopt;
    running_.emplace(tasks_[started_].name, started_);
    return tasks_[started_++];
  }

  void finish(const Outcome& outcome) override {
    const std::size_t index = running_.at(outcome.name);
    running_.erase(outcome.name);
    results_[index] = outcome.result;
    done_seconds_ += tasks_[index].estimated_seconds;
  }

  [[nodiscard]] Progress progress() const override {
    return {label_, "tasks", started_ - running_.size(), tasks_.size(),
            done_seconds_ / total_seconds_};
  }

  std::vector<std::string> release() { return std::move(results_); }

 private:
  std::string label_;
  std::vector<Task> tasks_;
  std::vector<std::string> results_;
  std::map<std::string, std::size_t> running_;
  std::size_t started_ = 0;
  double done_seconds_ = 0;
  double total_seconds_ = 0;
};

}  // namespace

void Scheduler::run(Workload& workload) {
  const DeferredStop deferred;
  ProgressDisplay display;
  Loads loads(ranks());
  while (true) {
    while (const std::optional<int> rank = loads.rank_with_room()) {
      std::optional<Task> task = workload.next();
      if (!task) break;
      loads.add(*rank, task->estimated_seconds);
      submit(*rank, std::move(*task));
    }
    if (loads.in_flight() == 0) return;
    std::vector<Arrival> arrivals = collect();
    const Arrival* failed = nullptr;
    for (const Arrival& arrival : arrivals) {
      if (arrival.outcome.status != Exit::done) {
        failed = &arrival;
        continue;
      }
      loads.remove(arrival.rank);
      workload.finish(arrival.outcome);
    }
    if (failed != nullptr) {
      const std::string where = ranks() > 1 ? fmt::format("rank {}: ", failed->rank) : "";
      throw Error(failed->outcome.status, where + failed->outcome.result);
    }
    workload.tick();
    display.update(workload);
    throw_if_stopped();
  }
}

void LocalScheduler::submit(int /*rank*/, Task task) {
  runner_.submit(std::move(task));
}

std::vector<Scheduler::Arrival> LocalScheduler::collect() {
  std::vector<Arrival> arrivals;
  for (Outcome& outcome : runner_.collect(std::chrono::milliseconds(20))) {
    arrivals.push_back({0, std::move(outcome)});
  }
  return arrivals;
}

std::vector<std::string> run_all(Scheduler& scheduler, std::string label, std::vector<Task> tasks) {
  TaskList list(std::move(label), std::move(tasks));
  scheduler.run(list);
  return list.release();
}

}  // namespace hirz
