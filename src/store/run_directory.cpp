#include "store/run_directory.hpp"

#include <fcntl.h>

#include <cerrno>
#include <cmath>
#include <thread>

#include "common/text.hpp"
#include "schedule/stop.hpp"

namespace hirz {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view run_format = "hirz-run";
constexpr int run_version = 1;
constexpr std::string_view timing_format = "hirz-timing";
constexpr int timing_version = 1;

// The kernel drops this kind of lock with the process, however that ends.
struct flock whole_file_lock() {
  struct flock request {};
  request.l_type = F_WRLCK;
  request.l_whence = SEEK_SET;
  return request;
}

class JournaledWorkload : public Workload {
 public:
  JournaledWorkload(Workload& inner, JournalContents& journal, JournalWriter& writer)
      : inner_(inner), journal_(journal), writer_(writer) {}

  std::optional<Task> next() override {
    while (std::optional<Task> task = inner_.next()) {
      const auto found = journal_.outcomes.find(task->name);
      if (found == journal_.outcomes.end()) return task;
      inner_.finish(found->second);
      found->second.result = {};
    }
    return std::nullopt;
  }

  void finish(const Outcome& outcome) override {
    writer_.append(outcome);
    journal_.outcomes[outcome.name] = {outcome.name, {}, outcome.seconds};
    inner_.finish(outcome);
  }

  [[nodiscard]] Progress progress() const override { return inner_.progress(); }
  void tick() override { writer_.flush_if_due(); }

 private:
  Workload& inner_;
  JournalContents& journal_;
  JournalWriter& writer_;
};

}  // namespace

RunDescription read_run_description(const fs::path& directory) {
  RunDescription description;
  read_stored(directory / run_files::description, [&](const Json& json) {
    require_format(json, run_format, run_version);
    description = {json.at("parameters"), json.at("label")};
    if (!description.parameters.is_object()) fail(Exit::bad_input, "it has no parameters");
  });
  return description;
}

JournalContents read_run_journal(const fs::path& directory, const Json& parameters) {
  return read_journal(directory / run_files::journal, parameters.dump());
}

bool is_run_live(const fs::path& directory) {
  if (!fs::exists(directory / run_files::lock)) return false;
  struct flock request = whole_file_lock();
  const File file(directory / run_files::lock, O_RDONLY);
  return fcntl(file.descriptor(), F_OFD_GETLK, &request) == 0 && request.l_type != F_UNLCK;
}

Timing timing_of(const JournalContents& journal) {
  Timing timing;
  for (const auto& [name, outcome] : journal.outcomes)
    timing[name.substr(0, name.find(':'))] += outcome.seconds;
  return timing;
}

Timing read_timing(const fs::path& file) {
  Timing timing;
  read_stored(file, [&](const Json& json) {
    require_format(json, timing_format, timing_version);
    timing = json.at("core_seconds").get<Timing>();
  });
  return timing;
}

RunDirectory::RunDirectory(fs::path path, const RunDescription& description)
    : path_(std::move(path)) {
  require_ours(description.parameters);
  if (std::error_code error; !fs::create_directories(path_, error) && error) {
    fail(Exit::failure, "cannot create {}: {}", path_.string(), error.message());
  }
  lock();
  require_ours(description.parameters);  // another job may have started it meanwhile
  if (!fs::exists(path_ / run_files::description)) {
    Json json = stored_header(run_format, run_version);
    json.update({{"label", description.label}, {"parameters", description.parameters}});
    replace_file(path_ / run_files::description, stored_text(json));
  }
  journal_ = read_run_journal(path_, description.parameters);
  if (!journal_.outcomes.empty()) {
    note(fmt::format("resuming {}: {} tasks are already done", path_.string(),
                     journal_.outcomes.size()));
  }
  writer_.emplace(path_ / run_files::journal, description.parameters.dump(), journal_.whole_bytes);
}

void RunDirectory::require_ours(const Json& parameters) const {
  if (!fs::exists(path_)) return;
  if (!fs::is_directory(path_))
    fail(Exit::bad_input, "--out {} is not a directory", path_.string());
  if (fs::exists(path_ / run_files::description)) {
    const Json stored = read_run_description(path_).parameters;
    if (stored == parameters) return;
    std::string difference = "other keys";
    for (const auto& [key, value] : parameters.items()) {
      if (stored.value(key, Json()) == value) continue;
      difference = fmt::format("{} is {} there and {} here", key,
                               printable(stored.value(key, Json()).dump()), value.dump());
      break;
    }
    fail(Exit::bad_input, "{} holds a run with other parameters ({}); use another directory",
         path_.string(), difference);
  }
  for (const fs::directory_entry& entry : fs::directory_iterator(path_)) {
    const std::string name = entry.path().filename();
    const bool our_lock =
        name == run_files::lock && entry.is_regular_file() && entry.file_size() == 0;
    if (our_lock || name.ends_with(unfinished_suffix) || name == "lost+found") continue;
    fail(
        Exit::bad_input,
        "{} is not empty and is not a run directory of hirz (it holds '{}'); use another directory",
        path_.string(), printable(name));
  }
}

void RunDirectory::lock() {
  lock_.emplace(path_ / run_files::lock, O_RDWR | O_CREAT);
  // A job that was just killed may need a moment to go.
  constexpr int tries = 15;
  for (int attempt = 0; attempt < tries; ++attempt) {
    struct flock request = whole_file_lock();
    if (fcntl(lock_->descriptor(), F_OFD_SETLK, &request) == 0) return;
    if (errno != EAGAIN && errno != EACCES) {
      fail(Exit::failure, "cannot lock {}: {}; use a file system with locks", path_.string(),
           std::generic_category().message(errno));
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  fail(Exit::bad_input,
       "{} is locked: another job is running in it. (If srun started many copies of one job, it "
       "lacks --mpi=pmix.)",
       path_.string());
}

void RunDirectory::run(Scheduler& scheduler, Workload& workload) {
  const DeferredStop until_flushed;
  JournaledWorkload journaled(workload, journal_, *writer_);
  try {
    scheduler.run(journaled);
  } catch (...) {
    writer_->flush();
    throw;
  }
  writer_->flush();
}

void RunDirectory::publish(const char* name, const std::string& text) const {
  if (fs::exists(path_ / name)) {
    read_stored(path_ / name, [&](Json stored) {
      const Json fresh = Json::parse(text);
      stored["program"] = fresh.at("program");
      if (stored != fresh)
        fail(Exit::failure,
             "it differs from what the journal gives; move it away to have it written again");
    });
    return;
  }
  Json timing = stored_header(timing_format, timing_version);
  timing["core_seconds"] = Json::object();
  for (const auto& [kind, seconds] : timing_of(journal_))
    timing["core_seconds"][kind] = std::round(seconds * 1e4) / 1e4;
  replace_file(path_ / run_files::timing, stored_text(timing));
  replace_file(path_ / name, text);
}

}  // namespace hirz
