// A run of hirz prove, for one theorem or a range of them. All share one scheduler, so no rank
// waits for the last task of one theorem. Each has its own directory, with its journal and its
// certificate.
#pragma once

#include "schedule/scheduler.hpp"
#include "theorem/options.hpp"

namespace hirz {

struct ProofRequest {
  ProofOptions options;
  Shard shard;
  std::optional<std::filesystem::path> directory;
};

// A run that exists keeps the plan and the tasks that it began with. Refuses to change its plan.
void keep_stored_plan(ProofRequest& request, std::optional<Plan> asked);

// They are begun in their order, and each certificate is handed on once it has been written. A
// refusal leaves the disk as it was.
void prove_all(const std::vector<ProofRequest>& requests, const std::string& label,
               Scheduler& scheduler, const std::function<void(const Certificate&)>& receive);

// No "proved" is printed before the verifier's own code has checked the coverage and the witnesses.
void require_consistent(const Certificate& certificate, const std::string& text);

}  // namespace hirz
