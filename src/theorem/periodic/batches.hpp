// Joins the units of the periodic plan into tasks whose parts share their work: rows of one b share
// an elimination, and windows of neighbouring n their sweep too.
#pragma once

#include "theorem/periodic/claim_tasks.hpp"

namespace hirz {

// Longest first.
std::vector<ClaimWork> in_batches(const ProofOptions& options, const std::vector<ClaimWork>& units);

}  // namespace hirz
