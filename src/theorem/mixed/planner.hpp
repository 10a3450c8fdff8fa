// The tasks of the mixed theorem. Each is a span of the starting cases with one largest
// multiplicity, so the tasks for m are among those for m+1.
#pragma once

#include "theorem/options.hpp"

namespace hirz {

std::unique_ptr<Planner> mixed_planner(const ProofOptions& options, Shard shard);
std::string execute_search(const Task& task);

}  // namespace hirz
