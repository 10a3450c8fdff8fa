// The special systems as the page holds them: a few bytes for each, so that a million fit.
#pragma once

#include <set>

#include "base/json_fwd.hpp"
#include "runs/jobs.hpp"

namespace hirz {

// Which jobs get a decomposition for each special system. Those cost time and space, so only the
// shortest tables get them, up to a total. One always does.
std::set<const Job*> jobs_to_explain(const std::vector<Job>& jobs);

// "count", and "packed", which page/finder.js unpacks. If explained, "reasons" has for each system
// its witness, its decomposition, and whether it is nef.
Json finder_table(const Certificate& certificate, bool explained);

}  // namespace hirz
