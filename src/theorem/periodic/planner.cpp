// Takes the units of one shard, and hands out their tasks, the longest first.
#include "theorem/periodic/planner.hpp"

#include <algorithm>

#include "base/stored_json.hpp"
#include "schedule/task_list.hpp"
#include "theorem/certificate_file.hpp"
#include "theorem/periodic/claim_search.hpp"

namespace hirz {
namespace {

class PeriodicPlanner : public Planner {
 public:
  PeriodicPlanner(Certificate empty, std::vector<Task> tasks)
      : certificate_(std::move(empty)),
        tasks_(fmt::format("prove {}", certificate_.m()), std::move(tasks),
               [](const std::string& /*result*/) {}) {}

  std::optional<Task> next() override { return tasks_.next(); }

  // Each result is read as it comes. In order, rank 0 would read them all after the longest task.
  void finish(const Outcome& outcome) override {
    tasks_.finish({outcome.name, {}});
    add_lists_from_json(certificate_, parse_json(outcome.result));
  }

  [[nodiscard]] Progress progress() const override { return tasks_.progress(); }

  [[nodiscard]] Certificate certificate() const override {
    if (!tasks_.done()) fail(Exit::failure, "internal error: a task has no result");
    Certificate sorted = certificate_;
    sorted.sort();
    return sorted;
  }

 private:
  Certificate certificate_;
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
  if (options.batched) {
    share = plan.batches_of(share);
    std::ranges::stable_sort(share, std::greater(), &ClaimWork::seconds);
  }
  std::vector<Task> tasks;
  tasks.reserve(share.size());
  for (const ClaimWork& work : share) tasks.push_back(claim_task(task_kind, options, work));
  return std::make_unique<PeriodicPlanner>(empty_certificate(options, shard), std::move(tasks));
}

}  // namespace hirz
