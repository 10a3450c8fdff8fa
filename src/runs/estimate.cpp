// The sample runs on one thread, and is timed by the processor's clock, so that other load on a
// login node matters little.
#include "runs/estimate.hpp"

#include <algorithm>
#include <cmath>

#include "base/clock.hpp"
#include "base/environment.hpp"
#include "base/limits.hpp"
#include "base/threads.hpp"
#include "runs/planners.hpp"

namespace hirz {

RunEstimate estimate_run(std::span<const ProofOptions> proofs, double slowness) {
  constexpr double most_ranks = 1e6;
  RunEstimate estimate;
  double least_seconds = 0;
  double bytes = 0;
  bool takes_help = false;
  for (const ProofOptions& proof : proofs) {
    const ProofCost cost = cost_of_plan(proof);
    estimate.core_seconds += slowness * cost.core_seconds;
    estimate.longest_task_seconds =
        std::max(estimate.longest_task_seconds, slowness * cost.longest_task_seconds);
    bytes = std::max(bytes, cost.bytes);
    takes_help = takes_help || proof.plan == Plan::periodic;
    least_seconds = std::max(least_seconds, slowness * cost.least_seconds);
  }
  // A launcher takes about this long to start its ranks.
  constexpr double seconds_of_start = 0.5;
  estimate.ranks = static_cast<int>(std::clamp(
      std::ceil(estimate.core_seconds / (least_seconds + seconds_of_start)), 1.0, most_ranks));
  estimate.bytes_of_first_thread = bytes_of_program + bytes;
  // A thread that cannot help needs a task of its own.
  estimate.bytes_of_further_thread =
      takes_help ? bytes_of_helper(bytes) : std::max(bytes, bytes_of_helper(0));
  // The cores of a login node say nothing about the job.
  if (environment("OMP_NUM_THREADS"))
    estimate.threads = static_cast<int>(std::clamp<std::int64_t>(
        1 + helpers_that_fit(bytes, 1, estimate.bytes_of_further_thread), 1, core_count()));
  estimate.ranks_here = static_cast<int>(
      std::clamp<double>(static_cast<double>(memory_limit()) / estimate.bytes_of_first_thread, 1,
                         std::min(estimate.ranks, core_count())));
  return estimate;
}

double measure_slowness(const Theorem& theorem) {
  const SpeedSample sample = theorem.speed_sample();
  const ProofOptions options{.theorem = theorem.with_m(sample.m), .plan = theorem.names().plan};
  const BusyThreads no_helpers(thread_count());
  const auto seconds_of_try = [&] {
    const std::unique_ptr<Planner> planner = make_planner(options, {});
    const double start = thread_seconds();
    while (const std::optional<Task> task = planner->next())
      planner->finish({task->name, Theorem::execute(*task).value()});
    return thread_seconds() - start;
  };
  // A job keeps all cores busy, and on many processors they then slow each other.
  constexpr double among_busy_cores = 1.2;
  return among_busy_cores * std::min(seconds_of_try(), seconds_of_try()) / sample.seconds;
}

}  // namespace hirz
