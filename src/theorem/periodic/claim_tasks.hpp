// What a worker does for the periodic plan. Each task climbs its own ladders and settles all that
// it gives up, so no task waits for another. Its result holds its entries of the certificate.
#pragma once

#include "theorem/options.hpp"

namespace hirz {

// First guesses at claims, and finite cases that no task with a claim will settle.
struct ClaimWork {
  std::string name;
  std::vector<Claim> claims;
  std::vector<FiniteCases> cases;
  double seconds = 0;
};

// Together they cover all that `first` would if it had every a; in the plane, every degree.
// Their names and times decide the shards, and so must stay the same in every release.
std::vector<ClaimWork> units_of(const ProofOptions& options, const Claim& first);

inline constexpr std::string_view claim_task = "claim";
Task task_for(const ProofOptions& options, const ClaimWork& work);
std::string execute_claim(const Task& task);

}  // namespace hirz
