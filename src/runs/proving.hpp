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
// A run of the mixed theorem in the plane alone stays that, since its journal has no other cases.
// So does the one shard that such a run still lacks in the directories beside it.
void keep_stored_theorem(ProofRequest& request);

// They are begun in their order. Each certificate is handed on once it has been written, on another
// thread, but one at a time. A refusal leaves the disk as it was.
void prove_all(const std::vector<ProofRequest>& requests, const std::string& label,
               Scheduler& scheduler, const std::function<void(const Certificate&)>& receive);

}  // namespace hirz
