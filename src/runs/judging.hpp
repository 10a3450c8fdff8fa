// What a report checks of each proof: all that the verifier does but the ranks, and the records.
#pragma once

#include "runs/jobs.hpp"

namespace hirz {

// Every copy of a proof is judged. If one is rejected, so is the job, and the reason names it.
std::vector<Job> checked_jobs(const std::vector<RunLocation>& runs);

}  // namespace hirz
