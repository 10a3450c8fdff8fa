// A task whose name is in the journal is answered from there, and never reaches the scheduler.
#include "runs/directory/run_directory.hpp"

#include <sys/resource.h>

#include <cmath>
#include <utility>

#include "base/stored_json.hpp"
#include "base/text.hpp"
#include "runs/directory/kept_results.hpp"
#include "schedule/stop.hpp"

namespace hirz {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view run_format = "hirz-run";
constexpr int newest_run_version = 6;
constexpr std::string_view timing_format = "hirz-timing";
constexpr int timing_version = 1;

void add_time(Timing& timing, const Outcome& outcome) {
  timing[outcome.name.substr(0, outcome.name.find(':'))] += outcome.seconds;
}

class JournaledWorkload : public Workload {
 public:
  JournaledWorkload(Workload& inner, JournalContents& journal, JournalWriter& writer,
                    Timing& timing, RunDirectory& directory)
      : inner_(inner), journal_(journal), writer_(writer), timing_(timing), directory_(directory) {}

  std::optional<Task> next() override {
    while (std::optional<Task> task = inner_.next()) {
      const auto found = journal_.outcomes.find(task->name);
      if (found == journal_.outcomes.end()) return task;
      inner_.finish(found->second);
      add_time(timing_, found->second);
      found->second.result = {};
      found->second.seconds = 0;
    }
    return std::nullopt;
  }

  void finish(const Outcome& outcome) override {
    writer_.append(outcome);
    journal_.outcomes[outcome.name] = {outcome.name, {}};
    add_time(timing_, outcome);
    inner_.finish(outcome);
  }

  [[nodiscard]] Progress progress() const override { return inner_.progress(); }
  void tick() override { directory_.tick(); }

 private:
  Workload& inner_;
  JournalContents& journal_;
  JournalWriter& writer_;
  Timing& timing_;
  RunDirectory& directory_;
};

// The tasks of the mixed theorem for m are among those for every larger m, so one journal serves
// all.
Json without_growing_m(Json parameters) {
  if (parameters.contains("mixed")) parameters.erase("m");
  return parameters;
}

// What the checksums of the journal cover.
std::string journal_identity(const Json& parameters) {
  return json_text(without_growing_m(parameters));
}

// But for the release that wrote it.
bool holds_result(const fs::path& file, const std::string& text) {
  bool same = false;
  read_stored(file, [&](Json stored) {
    const Json fresh = parse_json(text);
    for (const char* key : {"program", "prime", "second_prime"}) {
      if (fresh.contains(key)) stored[key] = fresh.at(key);
    }
    same = stored == fresh;
  });
  return same;
}

// An m that the directory returns to gets its old file back, which any record of verification
// names.
std::optional<fs::path> kept_copy_of(const fs::path& directory, const std::string& text) {
  for (const fs::path& kept : kept_results_in(directory)) {
    try {
      if (holds_result(kept, text)) return kept;
    } catch (const Error&) {
      // A file that only has such a name is none of ours, and stays as it is.
    }
  }
  return std::nullopt;
}

void require_ours(const fs::path& path, const Json& parameters) {
  if (!fs::exists(path)) return;
  if (!fs::is_directory(path)) fail(Exit::bad_input, "--out {} is not a directory", path.string());
  if (fs::exists(path / run_files::description)) {
    Json stored = read_run_description(path).parameters;
    if (stored.contains("mixed") && parameters.contains("mixed") &&
        stored.value("m", Json()).is_number_unsigned())
      stored["m"] = parameters.at("m");
    if (stored == parameters) return;
    std::string difference = "other keys";
    for (const auto& [key, value] : parameters.items()) {
      if (stored.value(key, Json()) == value) continue;
      difference = fmt::format("{} is {} there and {} here", key,
                               printable(json_text(stored.value(key, Json()))), json_text(value));
      break;
    }
    fail(Exit::bad_input, "{} holds a run with other parameters ({}); use another directory",
         path.string(), difference);
  }
  for (const fs::directory_entry& entry : fs::directory_iterator(path)) {
    const std::string name = entry.path().filename();
    const bool our_lock = name == lock_file && entry.is_regular_file() && entry.file_size() == 0;
    if (our_lock || (name == owner_file && fs::exists(path / lock_file)) ||
        name.ends_with(unfinished_suffix) || name == "lost+found")
      continue;
    fail(
        Exit::bad_input,
        "{} is not empty and is not a run directory of hirz (it holds '{}'); use another directory",
        path.string(), printable(name));
  }
}

}  // namespace

RunDescription read_run_description(const fs::path& directory) {
  RunDescription description;
  read_stored(directory / run_files::description, [&](const Json& json) {
    const int version = require_format(json, run_format, newest_run_version);
    description = {json.at("parameters"), json.at("label"), version};
    if (!description.parameters.is_object()) fail(Exit::bad_input, "it has no parameters");
  });
  return description;
}

JournalContents read_run_journal(const fs::path& directory, const Json& parameters) {
  return read_journal(directory / run_files::journal, journal_identity(parameters));
}

Timing timing_of(const JournalContents& journal) {
  Timing timing;
  for (const auto& [name, outcome] : journal.outcomes) add_time(timing, outcome);
  return timing;
}

Timing read_timing(const fs::path& file) {
  Timing timing;
  read_stored(file, [&](const Json& json) {
    require_format(json, timing_format, timing_version);
    timing = json.at("core_seconds").get<Timing>();
    for (const auto& [kind, seconds] : timing) {
      if (seconds < 0 || seconds > 1e12) fail(Exit::bad_input, "it has the time {}", seconds);
    }
  });
  return timing;
}

void require_resumable(const fs::path& path, const Json& parameters) {
  require_ours(path, parameters);
  read_run_journal(path, parameters);
}

std::size_t most_open_directories() {
  constexpr rlim_t files_each = 8;
  rlimit limit{};
  if (getrlimit(RLIMIT_NOFILE, &limit) != 0) return 1;
  return std::max<rlim_t>(limit.rlim_cur / files_each, 1);
}

RunDirectory::RunDirectory(fs::path path, const RunDescription& description)
    : path_(std::move(path)) {
  require_ours(path_, description.parameters);
  if (std::error_code error; !fs::create_directories(path_, error) && error) {
    fail(Exit::failure, "cannot create {}: {}", path_.string(), error.message());
  }
  lease_.emplace(path_);
  require_ours(path_, description.parameters);  // another job may have started it meanwhile
  remove_unfinished_files(path_);
  if (const std::optional<Json> stored = stored_parameters(path_);
      stored != description.parameters) {
    if (stored) keep_result(path_, stored->at("m"));
    Json json = stored_header(run_format, description.version);
    json.update({{"label", description.label}, {"parameters", description.parameters}});
    replace_file(path_ / run_files::description, stored_text(json));
  }
  // A job that was only frozen keeps the old file, and so cannot write into this journal.
  const fs::path journal = path_ / run_files::journal;
  if (lease_->taken_over() && fs::exists(journal)) replace_file(journal, read_file(journal));
  journal_ = read_run_journal(path_, description.parameters);
  lease_->require_held();
  writer_.emplace(journal, journal_identity(description.parameters), journal_.whole_bytes);
  lease_->require_held();
}

std::unique_ptr<Workload> RunDirectory::journaled(Workload& workload) {
  if (!std::exchange(has_begun_, true) && !journal_.outcomes.empty()) {
    note(fmt::format("resuming {}: {} tasks are already done", path_.string(),
                     journal_.outcomes.size()));
  }
  return std::make_unique<JournaledWorkload>(workload, journal_, *writer_, timing_, *this);
}

void RunDirectory::tick() {
  lease_->renew_if_due();
  writer_->flush_if_due();
}

void RunDirectory::run(Scheduler& scheduler, Workload& workload) {
  run_journaled(scheduler, *journaled(workload));
}

void RunDirectory::run_journaled(Scheduler& scheduler, Workload& workload) {
  const DeferredStop until_flushed;
  try {
    scheduler.run(workload);
  } catch (...) {
    writer_->flush();
    throw;
  }
  writer_->flush();
}

void RunDirectory::publish(const char* name, const std::string& text) const {
  lease_->require_held();
  // A packed certificate counts too: one from a later release would not have the hash of its
  // record.
  fs::path existing = path_ / name;
  if (!fs::exists(existing) && existing.filename() == run_files::certificate)
    existing = path_ / run_files::packed_certificate;
  if (fs::exists(existing)) {
    if (holds_result(existing, text)) return;
    fail(Exit::failure,
         "cannot use {}: it differs from what the journal gives; move it away to have it written "
         "again",
         existing.string());
  }
  Json timing = stored_header(timing_format, timing_version);
  timing["core_seconds"] = Json::object();
  for (const auto& [kind, seconds] : timing_)
    timing["core_seconds"][kind] = std::round(seconds * 1e4) / 1e4;
  replace_file(path_ / run_files::timing, stored_text(timing));
  const std::optional<fs::path> kept = kept_copy_of(path_, text);
  if (!kept) return replace_file(path_ / name, text);
  fs::rename(*kept, as_own_result(*kept));
  sync_directory_of(*kept);
}

std::optional<Json> stored_parameters(const std::optional<fs::path>& directory) {
  if (std::error_code error; !directory || !fs::exists(*directory / run_files::description, error))
    return std::nullopt;
  return read_run_description(*directory).parameters;
}

bool is_missing_shard(const fs::path& directory, const Json& parameters) {
  if (parameters.at("shards") == 1) return false;
  bool has_others = false;
  std::error_code error;
  const fs::path parent = (fs::absolute(directory) / "..").lexically_normal();
  for (const fs::directory_entry& entry : fs::directory_iterator(parent, error)) {
    try {
      Json stored = stored_parameters(entry.path()).value_or(Json::object());
      const Json shard = std::exchange(stored["shard"], parameters.at("shard"));
      if (without_growing_m(stored) != without_growing_m(parameters)) continue;
      if (shard == parameters.at("shard")) return false;
      has_others = has_others || stored.at("m") <= parameters.at("m");
    } catch (const Error&) {
      // What cannot be read is no part of this run.
    }
  }
  return has_others;
}

WorkloadRunner runner_for(Scheduler& scheduler, std::optional<RunDirectory>& directory) {
  return [&](Workload& workload) {
    directory ? directory->run(scheduler, workload) : scheduler.run(workload);
  };
}

}  // namespace hirz
