// This is the lowest module that knows both.
#include "runs/planners.hpp"

#include "paper/plan/planner.hpp"

namespace hirz {

std::unique_ptr<Planner> make_planner(const ProofOptions& options, Shard shard) {
  if (options.plan == Plan::paper) return std::make_unique<PaperPlanner>(options, shard);
  return options.theorem.planner(options, shard);
}

void require_memory_for_plan(const ProofOptions& options, Shard shard) {
  if (options.plan != Plan::paper) return options.theorem.require_memory();
  PaperPlanner(options, shard).require_memory_for_tasks();
}

ProofCost cost_of_plan(const ProofOptions& options) {
  return options.plan == Plan::paper ? PaperPlanner(options, {}).cost() : options.theorem.cost();
}

}  // namespace hirz
