// Each theorem is a workload that opens its directory when its turn comes.
#include "runs/proving.hpp"

#include <cmath>
#include <deque>

#include "base/stored_json.hpp"
#include "runs/directory/run_directory.hpp"
#include "runs/parameters.hpp"
#include "runs/planners.hpp"
#include "schedule/stop.hpp"
#include "schedule/workload_sequence.hpp"
#include "theorem/certificate_file.hpp"
#include "verify/verifier.hpp"

namespace hirz {
namespace {

// One multiplicity, from its plan to its certificate.
class Proving : public Workload {
 public:
  explicit Proving(const ProofRequest& request)
      : path_(request.directory), options_(request.options), shard_(request.shard) {
    require_memory_for_plan(options_, shard_);
  }

  // Changes nothing on disk.
  void require_usable_directory() const {
    require_resumable(path(), prove_parameters(options_, shard_));
  }

  [[nodiscard]] std::filesystem::path path() const { return path_.value(); }

  void open_directory() {
    if (directory_ || !path_) return;
    const int version = options_.plan == Plan::paper ? 1 : options_.plan == Plan::periodic ? 3 : 4;
    directory_.emplace(path(), RunDescription{prove_parameters(options_, shard_), "", version});
  }
  void close_directory() { directory_.reset(); }

  void plan() { planner_ = make_planner(options_, shard_); }

  std::optional<Task> next() override {
    open_directory();
    if (directory_ && !journaled_) journaled_ = directory_->journaled(*planner_);
    return work().next();
  }
  void finish(const Outcome& outcome) override { work().finish(outcome); }
  [[nodiscard]] Progress progress() const override { return planner_->progress(); }
  void tick() override {
    if (directory_) directory_->tick();
  }

  void flush() {
    if (directory_) directory_->flush();
  }

  Certificate conclude() {
    flush();
    Certificate certificate = planner_->certificate();
    const std::string text = certificate_text(certificate);
    require_consistent(certificate, text);
    if (directory_)
      directory_->publish(shard_.count > 1 ? run_files::part : run_files::certificate, text);
    journaled_.reset();
    directory_.reset();
    planner_.reset();
    return certificate;
  }

  [[nodiscard]] int m() const { return options_.m(); }

 private:
  Workload& work() { return journaled_ ? *journaled_ : *planner_; }

  std::optional<std::filesystem::path> path_;
  ProofOptions options_;
  Shard shard_;
  std::unique_ptr<Planner> planner_;
  std::optional<RunDirectory> directory_;
  std::unique_ptr<Workload> journaled_;
};

// A refusal must leave the disk as it was, so all that can refuse comes first. Then every m gets
// its directory, so that a report on a stopped range misses none. The later ones are closed until
// their turn.
void open_directories(std::deque<Proving>& provings) {
  std::vector<std::filesystem::path> paths;
  for (const Proving& proving : provings) {
    proving.require_usable_directory();
    paths.push_back(proving.path());
  }
  const std::set<std::filesystem::path> in_use = live_runs(paths);
  for (const bool is_refusable : {true, false}) {
    for (std::size_t i = 0; i < provings.size(); ++i) {
      if (in_use.contains(paths[i]) != is_refusable) continue;
      provings[i].open_directory();
      if (i >= most_open_directories()) provings[i].close_directory();
    }
  }
}

void run_to_end(Scheduler& scheduler, WorkloadSequence& sequence, std::deque<Proving>& provings) {
  const DeferredStop until_flushed;
  try {
    scheduler.run(sequence);
  } catch (...) {
    for (Proving& proving : provings) proving.flush();
    throw;
  }
}

}  // namespace

void keep_stored_plan(ProofRequest& request, std::optional<Plan> asked) {
  const std::optional<Json> stored = stored_parameters(request.directory);
  request.options.plan = asked.value_or(Plan::periodic);
  if (!stored || stored->value("command", "") != "prove") return;
  const Plan kept = stored->contains("plan") ? Plan::periodic : Plan::paper;
  if (asked.value_or(kept) != kept) {
    fail(Exit::bad_input,
         "{} holds a run with other parameters: resume it with --plan {}, or use another directory",
         request.directory->string(), name_of(kept));
  }
  request.options.plan = kept;
  request.options.batched = stored->value("batched", false);
}

void prove_all(const std::vector<ProofRequest>& requests, const std::string& label,
               Scheduler& scheduler, const std::function<void(const Certificate&)>& receive) {
  std::deque<Proving> provings(requests.begin(), requests.end());
  for (Proving& proving : provings) proving.plan();
  if (requests.front().directory) open_directories(provings);
  WorkloadSequence sequence(label, most_open_directories());
  for (Proving& proving : provings) {
    // The time grows about as this power of m. Only the progress display uses it.
    constexpr double growth = 6;
    sequence.add(proving, std::pow(proving.m(), growth), [&] { receive(proving.conclude()); });
  }
  run_to_end(scheduler, sequence, provings);
}

void require_consistent(const Certificate& certificate, const std::string& text) {
  if (certificate.verdict() != "proved") return;
  try {
    verify::check_without_ranks(text);
  } catch (const Error& error) {
    fail(Exit::failure, "the certificate for m = {} is REJECTED: {}", certificate.m(),
         error.what());
  }
}

}  // namespace hirz
