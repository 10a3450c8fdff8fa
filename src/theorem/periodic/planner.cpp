// Takes the units of one shard, and hands out their tasks, the longest first.
#include "theorem/periodic/planner.hpp"

#include <algorithm>

#include "schedule/task_list.hpp"
#include "theorem/periodic/claim_search.hpp"

namespace hirz {
namespace {

class PeriodicPlanner : public Planner {
 public:
  PeriodicPlanner(int m, std::vector<Task> tasks)
      : tasks_(fmt::format("prove {}", m), std::move(tasks),
               [this](const std::string& result) { results_.push_back(result); }) {}

  std::optional<Task> next() override { return tasks_.next(); }

  void finish(const Outcome& outcome) override { tasks_.finish(outcome); }

  [[nodiscard]] Progress progress() const override { return tasks_.progress(); }

  std::vector<std::string> take_lists() override {
    if (!tasks_.done()) fail(Exit::failure, "internal error: a task has no result");
    return std::move(results_);
  }

 private:
  std::vector<std::string> results_;
  TaskList tasks_;
};

}  // namespace

std::unique_ptr<Planner> periodic_planner(const PeriodicPlan& plan, std::string_view task_kind,
                                          const ProofOptions& options, Shard shard) {
  std::vector<ClaimWork> units = plan.units();
  std::vector<double> seconds(units.size());
  std::ranges::transform(units, seconds.begin(), &ClaimWork::seconds);
  std::vector<ClaimWork> share;
  for (const std::size_t index : share_of(seconds, shard)) share.push_back(std::move(units[index]));
  if (options.batching != Batching::none) {
    share = plan.batches_of(share, options.batching);
    std::ranges::stable_sort(share, std::greater(), &ClaimWork::seconds);
  }
  std::vector<Task> tasks;
  tasks.reserve(share.size());
  for (const ClaimWork& work : share)
    tasks.emplace_back(claim_task(task_kind, options, work, plan.bytes_of_task())).takes_help =
        true;
  return std::make_unique<PeriodicPlanner>(options.m(), std::move(tasks));
}

}  // namespace hirz
