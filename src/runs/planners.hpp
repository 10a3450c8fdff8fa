// The choice between a theorem's own plan and the paper's.
#pragma once

#include <memory>

#include "theorem/options.hpp"

namespace hirz {

std::unique_ptr<Planner> make_planner(const ProofOptions& options, Shard shard);
void require_memory_for_plan(const ProofOptions& options, Shard shard);
ProofCost cost_of_plan(const ProofOptions& options);

}  // namespace hirz
