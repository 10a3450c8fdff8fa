// It hands out tasks while any rank has room, and then waits briefly for outcomes.
#include "schedule/scheduler.hpp"

#include "schedule/loads.hpp"
#include "schedule/progress.hpp"
#include "schedule/stop.hpp"

namespace hirz {
void Scheduler::run(Workload& workload) {
  const DeferredStop deferred;
  ProgressDisplay display;
  Loads loads(threads_);
  while (true) {
    while (const std::optional<int> rank = loads.rank_with_room()) {
      std::optional<Task> task = workload.next();
      if (!task) break;
      loads.add(*rank, *task);
      submit(*rank, std::move(*task));
    }
    if (loads.in_flight() == 0) return rest();
    std::vector<Arrival> arrivals = collect();
    const Arrival* failed = nullptr;
    for (const Arrival& arrival : arrivals) {
      if (arrival.outcome.status != Exit::done) {
        failed = &arrival;
        continue;
      }
      loads.remove(arrival.rank, arrival.outcome.name);
      workload.finish(arrival.outcome);
    }
    if (failed != nullptr) {
      const std::string where = ranks() > 1 ? fmt::format("rank {}: ", failed->rank) : "";
      throw Error(failed->outcome.status, where + failed->outcome.result);
    }
    workload.tick();
    display.update(workload.progress());
    throw_if_stopped();
    exit_if_orphaned();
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

}  // namespace hirz
