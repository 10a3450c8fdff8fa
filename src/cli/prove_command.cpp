#include "cli/prove_command.hpp"

#include <cmath>
#include <deque>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "report/formats.hpp"
#include "report/verdict.hpp"
#include "runs/parameters.hpp"
#include "runs/planners.hpp"
#include "schedule/stop.hpp"
#include "schedule/workload_sequence.hpp"
#include "theorem/certificate_file.hpp"

namespace hirz {
namespace {

// A run that exists keeps the plan and the tasks that it began with.
ProofOptions options_of(const Arguments& arguments) {
  const std::optional<Json> stored = stored_parameters(arguments);
  const bool resumes = stored && stored->value("command", "") == "prove";
  const std::string kept = resumes && !stored->contains("plan") ? "paper" : "periodic";
  const std::string name = arguments.has("--plan") ? arguments.text("--plan") : kept;
  if (name != "paper" && name != "periodic")
    fail(Exit::bad_input, "--plan is '{}', but it must be periodic or paper", printable(name));
  if (resumes && name != kept) {
    fail(Exit::bad_input,
         "{} holds a run with other parameters: resume it with --plan {}, or use another directory",
         arguments.text("--out"), kept);
  }
  if (name == "paper" && arguments.has("--plane"))
    fail(Exit::bad_input, "--plane needs the periodic plan, not the paper's");
  const Plan plan = name == "paper" ? Plan::paper : Plan::periodic;
  return {
      arguments.theorem(arguments.integer(
          "M", 2, plan == Plan::paper ? limits::tails_multiplicity : limits::proof_multiplicity)),
      arguments.seed(),
      arguments.integer_or(ProofOptions().search_limit, "--search-limit", 1, limits::tries),
      arguments.method(),
      plan,
      !resumes || stored->value("batched", false)};
}

// One multiplicity, from its plan to what is printed about it.
class Proving : public Workload {
 public:
  explicit Proving(Arguments arguments)
      : arguments_(std::move(arguments)),
        options_(options_of(arguments_)),
        shard_(arguments_.stored_shard()) {
    require_memory_for_plan(options_, shard_);
  }

  // Changes nothing on disk.
  void require_usable_directory() const {
    require_resumable(path(), prove_parameters(options_, shard_));
  }

  [[nodiscard]] std::filesystem::path path() const { return arguments_.text("--out"); }

  void open_directory() {
    if (directory_ || !arguments_.has("--out")) return;
    directory_.emplace(path(), RunDescription{prove_parameters(options_, shard_), "",
                                              options_.plan == Plan::paper ? 1 : 3});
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

  Arguments arguments_;
  ProofOptions options_;
  Shard shard_;
  std::unique_ptr<Planner> planner_;
  std::optional<RunDirectory> directory_;
  std::unique_ptr<Workload> journaled_;
};

// Each m of a range has a directory of its own in --out, named as in data/. The largest is first.
std::deque<Proving> provings_of(const Arguments& arguments) {
  const std::string& word = arguments.text("M");
  const std::size_t dots = word.find("..");
  std::deque<Proving> all;
  if (dots == std::string::npos) {
    all.emplace_back(arguments);
    return all;
  }
  const std::int64_t first =
      parse_integer(word.substr(0, dots), "A of A..B", 2, limits::proof_multiplicity);
  const std::int64_t last =
      parse_integer(word.substr(dots + 2), "B of A..B", first, limits::proof_multiplicity);
  if (stored_parameters(arguments))
    fail(Exit::bad_input, "{} holds a single run; a range needs another directory",
         printable(arguments.text("--out")));
  for (std::int64_t m = last; m >= first; --m) {
    Arguments own = arguments;
    own.words["M"] = {std::to_string(m)};
    if (arguments.has("--out")) {
      own.words["--out"] = {std::filesystem::path(arguments.text("--out")) /
                            arguments.theorem(static_cast<int>(m)).place_in_data().filename()};
    }
    all.emplace_back(std::move(own));
  }
  return all;
}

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

Exit run_prove(const Arguments& arguments, Context& context) {
  std::deque<Proving> provings = provings_of(arguments);
  const bool lines_only = provings.size() > 1 && context.length == Length::brief;
  std::map<int, std::string> texts;
  Exit code = Exit::done;
  for (Proving& proving : provings) proving.plan();
  if (arguments.has("--out")) open_directories(provings);
  WorkloadSequence sequence("prove " + printable(arguments.text("M")), most_open_directories());
  for (Proving& proving : provings) {
    constexpr double growth = 6;
    sequence.add(proving, std::pow(proving.m(), growth), [&] {
      const Certificate certificate = proving.conclude();
      if (certificate.has_gaps()) code = Exit::not_decided;
      std::string& text = texts[certificate.m()];
      if (arguments.json()) {
        text = proof_summary(certificate).dump() + '\n';
      } else {
        text = lines_only && !certificate.has_gaps() ? verdict_line(certificate) + '\n'
                                                     : proof_text(certificate, context.length);
      }
    });
  }
  run_to_end(context.scheduler, sequence, provings);
  if (!arguments.has("--out") && !arguments.has("--quiet"))
    note("no certificate is kept without --out DIR");
  if (lines_only && !arguments.json())
    note("a pipe or a file gets each theorem with its table, and so does hirz report DIR");
  for (const auto& [m, text] : texts) context.out.write(text);
  return code;
}

}  // namespace

void require_consistent(const Certificate& certificate, const std::string& text) {
  if (certificate.verdict() != "proved") return;
  try {
    verify::check_without_ranks(text);
  } catch (const Error& error) {
    fail(Exit::failure, "the certificate for m = {} is REJECTED: {}", certificate.m(),
         error.what());
  }
}

Command prove_command() {
  std::vector<Option> options = run_options();
  options.insert(
      options.begin(),
      {{"--plane", "", "Settle every L(d; M^r) in the plane instead"},
       {"--plan", "NAME",
        "periodic (default), or paper: the paper's proof, which triples in cost with each M"}});
  options.push_back(
      {"--search-limit", "N", "Give up a parameter search after N tries (default 40)"});
  return {"prove",
          {"M"},
          options,
          "Settle every L_n(a,b; M^r), or every L(d; M^r); M may be a range A..B",
          "prove 6 --out runs/m6",
          InBatch::never,
          run_prove};
}

}  // namespace hirz
