#include "report/jobs.hpp"

#include <fmt/ranges.h>
#include <unistd.h>

#include <algorithm>
#include <set>

#include "common/limits.hpp"
#include "common/text.hpp"
#include "proof/planner.hpp"
#include "store/parameters.hpp"

namespace hirz {
namespace {

namespace fs = std::filesystem;

struct StoredRun {
  fs::path directory;
  Json identity;  // the parameters that all shards of a job share
  std::string label;
  Shard shard;
  std::optional<Certificate> proof;
  std::optional<ChResult> ch;
  std::string unfinished;
  Timing timing;
};

void search(const fs::path& directory, std::set<fs::path>& seen, std::vector<RunLocation>& found) {
  // Passing over it could drop a whole job from a report. No job is ever put in lost+found.
  if (access(directory.c_str(), R_OK | X_OK) != 0) {
    if (directory.filename() == "lost+found") return;
    fail(Exit::bad_input,
         "the directory '{}' cannot be read, and may hold runs: name the other directories instead",
         printable(directory.string()));
  }
  if (!seen.insert(fs::canonical(directory)).second) return;
  const fs::path certificate = directory / run_files::certificate;
  const RunLocation here{directory, fs::exists(certificate) ? certificate : fs::path(),
                         fs::exists(directory / run_files::description)};
  if (here.has_description || !here.certificate.empty()) {
    found.push_back(here);
    return;
  }
  const std::set<fs::path> children{fs::directory_iterator(directory), {}};
  for (const fs::path& child : children) {
    // A link whose target may not be looked at could lead to a directory.
    if (std::error_code error;
        fs::is_directory(child, error) || error == std::errc::permission_denied)
      search(child, seen, found);
  }
}

std::string work_left(const Json& parameters, const JournalContents& journal) {
  if (parameters.at("command") != "prove")
    return fmt::format("{} tasks are done", journal.outcomes.size());
  Planner planner(proof_options_of(parameters), shard_of(parameters));
  std::vector<std::string> left;
  while (const std::optional<Task> task = planner.next()) {
    const auto found = journal.outcomes.find(task->name);
    found == journal.outcomes.end() ? left.push_back(task->name) : planner.finish(found->second);
  }
  if (left.empty()) return "every task is done, but the result is not written";
  const std::size_t count = left.size();
  left.resize(std::min<std::size_t>(count, 3));
  return fmt::format("{} tasks are done and {} are left, such as {}", journal.outcomes.size(),
                     count, fmt::join(left, "; "));
}

void read_proof(const fs::path& file, StoredRun& run) {
  read_stored(file, [&](const Json& json) { run.proof = certificate_from_json(json); });
}

void read_described_run(StoredRun& run) {
  const RunDescription description = read_run_description(run.directory);
  const Json& parameters = description.parameters;
  run.label = printable(description.label);
  run.shard = shard_of(parameters);
  run.identity = parameters;
  run.identity.erase("shard");
  integer_in(parameters.at("m"), "m", 1, limits::multiplicity);
  const bool proves = parameters.at("command") == "prove";
  const char* proof_file = run.shard.count > 1 ? run_files::part : run_files::certificate;
  const fs::path result = run.directory / (proves ? proof_file : run_files::result);
  if (!fs::exists(result)) {
    const JournalContents journal = read_run_journal(run.directory, parameters);
    run.timing = timing_of(journal);
    run.unfinished = fmt::format("{} is {}: {}", printable(run.directory.string()),
                                 is_run_live(run.directory) ? "still running" : "unfinished",
                                 work_left(parameters, journal));
    return;
  }
  bool matches = false;
  if (proves) {
    read_proof(result, run);
    matches = run.proof->m == parameters.at("m") && run.proof->seed == parameters.at("seed") &&
              run.proof->shard == run.shard;
  } else {
    read_stored(result, [&](const Json& json) {
      require_format(json, ch_result_format, ch_result_version);
      run.ch = ch_from_json(json);
      matches = json.at("parameters") == parameters;
    });
  }
  if (!matches)
    fail(Exit::bad_input, "{} belongs to another run than its directory", result.string());
}

StoredRun read_run(const RunLocation& location) {
  StoredRun run;
  run.directory = location.directory;
  try {
    if (location.has_description) {
      read_described_run(run);
    } else {
      read_proof(location.certificate, run);
      if (run.proof->shard.count > 1)
        fail(Exit::bad_input, "{} is only a shard's part: give its directory",
             location.certificate.string());
      run.identity = {
          {"command", "prove"}, {"m", run.proof->m}, {"seed", run.proof->seed}, {"shards", 1}};
    }
  } catch (const Json::exception& error) {
    fail(Exit::bad_input, "the run in {} is damaged: {}", run.directory.string(),
         printable(error.what()));
  }
  if (const fs::path timing = run.directory / run_files::timing;
      run.unfinished.empty() && fs::exists(timing)) {
    run.timing = read_timing(timing);
  }
  return run;
}

[[noreturn]] void conflict(const StoredRun& a, const StoredRun& b, std::string_view reason) {
  fail(Exit::bad_input, "the runs in {} and {} conflict: {}. Report them separately",
       a.directory.string(), b.directory.string(), reason);
}

// A copy of a shard counts once, and a finished copy outranks an unfinished one.
std::map<int, const StoredRun*> one_run_a_shard(const std::vector<StoredRun>& runs) {
  std::map<int, const StoredRun*> chosen;
  for (const StoredRun& run : runs) {
    for (const auto& [key, value] : run.identity.items()) {
      const Json other = runs.front().identity.value(key, value);
      if (other != value)
        conflict(runs.front(), run,
                 printable(fmt::format("{} is {} in one and {} in the other", key, other.dump(),
                                       value.dump())));
    }
    const StoredRun*& kept = chosen[run.shard.index];
    if (kept == nullptr || !kept->unfinished.empty()) {
      kept = &run;
    } else if (run.unfinished.empty() && (run.proof != kept->proof || run.ch != kept->ch)) {
      conflict(*kept, run, "they have the same parameters but different results");
    }
  }
  return chosen;
}

Job add_shards(const std::vector<StoredRun>& runs) {
  const StoredRun& first = runs.front();
  Job job;
  job.m = first.identity.at("m");
  job.set = first.label;
  job.shards = first.shard.count;
  if (first.identity.at("command") == "prove") {
    job.proof.emplace().m = job.m;
    job.proof->seed = first.identity.at("seed");
  }
  const std::map<int, const StoredRun*> chosen = one_run_a_shard(runs);
  for (int index = 0; index < job.shards; ++index) {
    if (!chosen.contains(index)) job.missing_shards.push_back(index);
  }
  for (const auto& [index, run] : chosen) {
    if (!run->unfinished.empty()) job.unfinished.push_back(run->unfinished);
    if (run->proof) job.proof->merge(*run->proof);
    if (run->ch) job.ch.merge(*run->ch);
    for (const auto& [kind, seconds] : run->timing) job.timing[kind] += seconds;
  }
  if (job.proof) job.proof->sort();
  if (!job.proof && job.complete() && job.ch.diagrams() != first.identity.at("diagrams")) {
    fail(Exit::bad_input, "the shards of {} saw {} diagrams, but the set has {}", job.set,
         job.ch.diagrams(), first.identity.at("diagrams").dump());
  }
  return job;
}

}  // namespace

std::vector<RunLocation> find_runs(const std::vector<std::string>& paths) {
  std::vector<RunLocation> found;
  std::set<fs::path> seen;
  for (const std::string& path : paths) {
    if (!fs::exists(path)) fail(Exit::bad_input, "DIR '{}' does not exist", printable(path));
    if (!fs::is_directory(path)) {
      found.push_back({fs::absolute(path).parent_path(), path, false});
      continue;
    }
    // Searched on its own first, so that a path without any run is noticed.
    std::set<fs::path> seen_here;
    std::vector<RunLocation> here;
    search(path, seen_here, here);
    if (here.empty())
      fail(Exit::bad_input,
           "'{}' holds no run of hirz: there is no run.json or certificate.json in or below it",
           printable(path));
    std::ranges::copy_if(here, std::back_inserter(found), [&](const RunLocation& run) {
      return seen.insert(fs::canonical(run.directory)).second;
    });
  }
  return found;
}

std::vector<Job> collect_jobs(const std::vector<RunLocation>& runs) {
  std::map<std::pair<int, std::string>, std::vector<StoredRun>> groups;
  for (const RunLocation& location : runs) {
    StoredRun run = read_run(location);
    groups[{run.identity.at("m"), run.identity.value("set", "")}].push_back(std::move(run));
  }
  std::vector<Job> jobs;
  jobs.reserve(groups.size());
  for (const auto& [key, group] : groups) jobs.push_back(add_shards(group));
  return jobs;
}

Exit exit_code(const std::vector<Job>& jobs) {
  if (!std::ranges::all_of(jobs, &Job::complete)) return Exit::incomplete;
  return std::ranges::any_of(jobs, &Job::has_gaps) ? Exit::not_decided : Exit::done;
}

}  // namespace hirz
