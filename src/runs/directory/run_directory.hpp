// The directory of one run: its parameters, its journal and its results.
#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>

#include "base/stored_json.hpp"
#include "runs/directory/journal.hpp"
#include "runs/directory/lease.hpp"
#include "schedule/scheduler.hpp"

namespace hirz {

namespace run_files {
inline constexpr const char* description = "run.json";
inline constexpr const char* journal = "journal";
inline constexpr const char* certificate = "certificate.json";
inline constexpr const char* packed_certificate = "certificate.json.gz";
inline constexpr const char* part = "part.json";      // the result of a shard of prove
inline constexpr const char* result = "result.json";  // the result of ch
inline constexpr const char* timing = "timing.json";
}  // namespace run_files

struct RunDescription {
  Json parameters;    // all that the results depend on
  std::string label;  // the set of ch, as it was typed
  int version = 1;    // the first that can resume it
};
RunDescription read_run_description(const std::filesystem::path& directory);
JournalContents read_run_journal(const std::filesystem::path& directory, const Json& parameters);

// Seconds of one core, by kind of task.
using Timing = std::map<std::string, double>;
Timing timing_of(const JournalContents& journal);
Timing read_timing(const std::filesystem::path& file);

// Changes nothing. Refuses a path that holds anything but a run that this one can go on
// with, and a sound journal.
void require_resumable(const std::filesystem::path& path, const Json& parameters);
// How many may be open at once. Each holds three files open, and MPI needs its share.
std::size_t most_open_directories();

class RunDirectory {
 public:
  // Creates the directory, or reopens it if it holds this very run, or the mixed theorem for
  // another m. Refuses anything else.
  RunDirectory(std::filesystem::path path, const RunDescription& description);

  // Answers tasks from the journal where it can, and records the others as they finish.
  void run(Scheduler& scheduler, Workload& workload);
  // The same for a workload that runs beside others. What it has finished is safe after flush().
  std::unique_ptr<Workload> journaled(Workload& workload);
  // Runs a workload whose parts have come from journaled().
  void run_journaled(Scheduler& scheduler, Workload& workload);
  void flush() { writer_->flush(); }
  // Call often, so that other hosts see that the directory is in use.
  void tick();
  // Writes the run's result, and timing.json. A different result is never overwritten.
  void publish(const char* name, const std::string& text) const;

 private:
  std::filesystem::path path_;
  std::optional<Lease> lease_;
  JournalContents journal_;
  std::optional<JournalWriter> writer_;
  Timing timing_;  // of the tasks that this run has needed
  bool has_begun_ = false;
};

// Those of the run in the directory, if a directory is named and holds one.
std::optional<Json> stored_parameters(const std::optional<std::filesystem::path>& directory);

// Whether the directories beside this one hold other shards of this run, or of one that can grow
// into it, but not this shard.
bool is_missing_shard(const std::filesystem::path& directory, const Json& parameters);

// Through the journal, if there is a directory.
WorkloadRunner runner_for(Scheduler& scheduler, std::optional<RunDirectory>& directory);

}  // namespace hirz
