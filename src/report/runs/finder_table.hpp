// The special systems as the page holds them: a few bytes for each, so that a million fit.
#pragma once

#include <set>

#include "base/json_fwd.hpp"
#include "runs/jobs.hpp"

namespace hirz {

// Decompositions take time and room. The shortest tables get them, up to a total; one always does.
std::set<const Job*> jobs_to_explain(const std::vector<Job>& jobs);

// "count", and "packed", which page/finder.js unpacks. If explained, "reasons" has for each system
// its witness, its decomposition, and whether it is nef.
Json finder_table(const Certificate& certificate, bool explained);

}  // namespace hirz
