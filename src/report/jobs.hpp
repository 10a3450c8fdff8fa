// Reads run directories, finished or not, and adds the shards of each job together.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "check/ch.hpp"
#include "proof/certificate.hpp"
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

  [[nodiscard]] bool complete() const { return missing_shards.empty() && unfinished.empty(); }
  [[nodiscard]] bool has_gaps() const { return proof ? proof->has_gaps() : !ch.undecided.empty(); }
};

// A run directory, a directory with only a certificate, or a certificate file.
struct RunLocation {
  std::filesystem::path directory;
  std::filesystem::path certificate;  // empty if there is none
  bool has_description = false;
};

// Looks below the paths too. Each run is found once, however many paths lead to it.
std::vector<RunLocation> find_runs(const std::vector<std::string>& paths);

// Sorted by multiplicity. Runs that conflict are an Error.
std::vector<Job> collect_jobs(const std::vector<RunLocation>& runs);

// Incomplete outranks not decided.
Exit exit_code(const std::vector<Job>& jobs);

}  // namespace hirz
