// A run of hirz verify. It gathers the certificates in some directories, has the verifier check
// each of them once, and leaves a record or a rejection beside every copy.
#pragma once

#include "runs/jobs.hpp"

namespace hirz {

struct VerifyRequest {
  std::vector<std::string> paths;
  std::optional<std::filesystem::path> out;
  std::optional<std::uint64_t> seed;  // otherwise a fresh one, or that of the run in `out`
  int sample = 0;
  int sample_sets = 0;
  Shard shard;
};

// Each verdict is handed on as soon as it is reached.
struct VerdictReceiver {
  std::function<void(const Job& job)> incomplete;
  std::function<void(const std::string& name, const std::string& hash, const std::string& reason)>
      rejected;
  std::function<void(const VerificationRecord& record)> passed;
};

Exit verify_runs(const VerifyRequest& request, Scheduler& scheduler,
                 const VerdictReceiver& receiver);

}  // namespace hirz
