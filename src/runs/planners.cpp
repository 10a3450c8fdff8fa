#include "runs/planners.hpp"

#include "paper/plan/planner.hpp"
#include "theorem/periodic/planner.hpp"

namespace hirz {

std::unique_ptr<Planner> make_planner(const ProofOptions& options, Shard shard) {
  if (options.plan == Plan::paper) return std::make_unique<PaperPlanner>(options, shard);
  return std::make_unique<PeriodicPlanner>(options, shard);
}

void require_memory_for_plan(const ProofOptions& options, Shard shard) {
  if (options.plan == Plan::periodic) return require_periodic_memory(options.m, options.plane);
  PaperPlanner(options, shard).require_memory_for_tasks();
}

}  // namespace hirz
