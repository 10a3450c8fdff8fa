// Reads run directories, finished or not, and adds the shards of each job together.
#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "check/ch.hpp"
#include "proof/certificate.hpp"
#include "report/coq_record.hpp"
#include "report/locations.hpp"
#include "report/verification.hpp"
#include "store/run_directory.hpp"

namespace hirz {

// One prove or ch, over all its shards. Only finished shards add to the results.
struct Job {
  int m = 0;
  std::string set;  // of ch, as it was typed
  int shards = 1;
  std::vector<int> missing_shards;
  std::vector<std::string> unfinished;  // a sentence for each directory
  std::optional<Certificate> proof;     // set for prove
  ChResult ch;
  Timing timing;
  std::vector<std::filesystem::path> directories;  // by shard
  std::string certificate_text;  // of a complete prove: the stored bytes, or the merged shards
  // The verifier's reading of those bytes, if it is at hand: parsing is most of a report's time.
  std::shared_ptr<const verify::Claims> claims;
  Verification verification;
  CoqCheck coq;

  [[nodiscard]] bool complete() const { return missing_shards.empty() && unfinished.empty(); }
  [[nodiscard]] bool has_gaps() const { return proof ? proof->has_gaps() : !ch.undecided.empty(); }
  [[nodiscard]] bool rejected() const {
    return verification.state == Verification::State::rejected;
  }
  [[nodiscard]] bool verified() const { return verification.state == Verification::State::full; }
  [[nodiscard]] bool claims_proof() const { return complete() && !has_gaps() && !rejected(); }
};

// Sorted by multiplicity, with the plane last. Runs that conflict are an Error.
std::vector<Job> collect_jobs(const std::vector<RunLocation>& runs);

// The same, after each proof has passed all of the verifier but its ranks, and with its records.
std::vector<Job> checked_jobs(const std::vector<RunLocation>& runs);

// Rejected outranks incomplete, which outranks not decided.
Exit exit_code(const std::vector<Job>& jobs);

}  // namespace hirz
