// The periodic plan as a list of tasks, which do not depend on each other. Rank 0 only gathers
// their results.
#pragma once

#include <memory>

#include "theorem/options.hpp"
#include "theorem/periodic/plan.hpp"

namespace hirz {

std::unique_ptr<Planner> periodic_planner(const PeriodicPlan& plan, std::string_view task_kind,
                                          const ProofOptions& options, Shard shard);

}  // namespace hirz
