// Tasks wait in one queue, the longest first.
#include "paper/plan/planner.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/stored_json.hpp"
#include "paper/plan/cut_products.hpp"
#include "paper/plan/region.hpp"
#include "paper/plan/tuning.hpp"
#include "theorem/certificate_file.hpp"

namespace hirz {
namespace {

// The parameter that is raised after a failure: N or B.
int bound_of(const Family& family) {
  return family.kind == FamilyKind::setnb ? family.parameters[1] : family.parameters[0];
}

}  // namespace

PaperPlanner::PaperPlanner(const ProofOptions& options, Shard shard)
    : options_(options), certificate_(empty_certificate(options, shard)) {
  const int m = options.m();
  require_range("M", m, 2, limits::tails_multiplicity);

  std::vector<Goal> goals;
  add_search(first_setbign(m), goals);
  for (int b = m + 2; b < first_tall_b(m); ++b) add_search(first_setbignb(m, b), goals);

  std::vector<double> seconds(goals.size());
  for (std::size_t i = 0; i < goals.size(); ++i) {
    for (const Task& task : tasks_of(goals[i])) seconds[i] += task.estimated_seconds;
  }
  for (const std::size_t index : share_of(seconds, shard)) start(goals[index]);
}

void PaperPlanner::require_memory_for_tasks() const {
  for (const Search& search : searches_) {
    require_memory(
        estimate(search.attempts).bytes,
        fmt::format("prove {}, for {},", options_.m(), to_string(search.attempts[0].family)));
  }
}

void PaperPlanner::add_search(const Attempt& attempt, std::vector<Goal>& goals) const {
  const auto group = std::find_if(goals.rbegin(), goals.rend(),
                                  [](const Goal& goal) { return !goal.attempts.empty(); });
  if (group != goals.rend() && group->attempts.size() < largest_group(group->attempts[0]) &&
      share_tails(group->attempts[0], attempt)) {
    group->attempts.push_back(attempt);
  } else {
    goals.push_back({{attempt}});
  }
  add_goals_below(attempt.family, 0, goals);
}

ProofCost PaperPlanner::cost() const {
  const double longest = ready_.empty() ? 0 : ready_.begin()->first;
  double bytes = 0;
  for (const Search& search : searches_) bytes = std::max(bytes, estimate(search.attempts).bytes);
  return {total_seconds_, longest, longest, bytes};
}

// What the family leaves uncovered, from the value `from` of its bound on.
void PaperPlanner::add_goals_below(const Family& family, int from, std::vector<Goal>& goals) const {
  const Region covered = region(family);
  for (int value = from; value < bound_of(family); ++value) {
    if (family.kind == FamilyKind::setbignb) {
      goals.push_back({{}, value, covered.b_min});
    } else if (covered.n_max == unbounded) {
      if (value > 0)
        add_search(first_for_surface(options_.m(), value), goals);  // n = 1 covers n = 0
    } else if (value >= first_tall_b(options_.m())) {
      for (int n = covered.n_min; n <= covered.n_max; ++n) goals.push_back({{}, n, value});
    }
  }
}

std::vector<Task> PaperPlanner::tasks_of(const Goal& goal) const {
  if (goal.attempts.empty()) return {make_row_task(options_, goal.n, goal.b)};
  const int parts = estimate(goal.attempts).parts;
  std::vector<Task> tasks;
  tasks.reserve(parts);
  for (int part = 0; part < parts; ++part)
    tasks.push_back(make_family_task(options_, goal.attempts, {part, parts}));
  return tasks;
}

void PaperPlanner::start(const Goal& goal) {
  std::vector<Task> tasks = tasks_of(goal);
  std::optional<std::size_t> search;
  if (!goal.attempts.empty()) {
    search = searches_.size();
    searches_.push_back({goal.attempts, static_cast<int>(tasks.size())});
  }
  for (Task& task : tasks) {
    const double seconds = task.estimated_seconds;
    total_seconds_ += seconds;
    unfinished_[task.name] = {search, seconds};
    ready_.emplace(seconds, std::move(task));
  }
}

std::optional<Task> PaperPlanner::next() {
  if (ready_.empty()) return std::nullopt;
  return std::move(ready_.extract(ready_.begin()).mapped());
}

void PaperPlanner::finish(const Outcome& outcome) {
  const Running running = unfinished_.at(outcome.name);
  unfinished_.erase(outcome.name);
  ++finished_;
  finished_seconds_ += running.seconds;
  const Json result = parse_json(outcome.result);
  if (!running.search) {
    add_lists_from_json(certificate_, result);
    return;
  }
  Search& search = searches_[*running.search];
  if (!result.at("good").get<bool>()) search.failed = true;
  // A copy, because starting the next attempt may move the searches in memory.
  if (--search.parts_running == 0) conclude(Search(search));
}

void PaperPlanner::conclude(const Search& search) {
  for (const Attempt& attempt : search.attempts) {
    if (!search.failed) {
      certificate_.families.push_back(good_family(attempt));
    } else if (search.attempts.size() > 1) {
      start({{attempt}});  // alone, to learn whether it is one that failed
    } else {
      retry_after(attempt);
    }
  }
}

void PaperPlanner::retry_after(const Attempt& failed) {
  if (failed.failed_tries + 1 >= options_.search_limit) {
    certificate_.open_searches.push_back(open_search_message(failed));
    return;
  }
  const Attempt next = next_attempt(failed);
  std::vector<Goal> goals{{{next}}};
  add_goals_below(next.family, bound_of(failed.family), goals);
  for (const Goal& goal : goals) start(goal);
}

Progress PaperPlanner::progress() const {
  return {fmt::format("prove {}", options_.m()), "tasks", finished_, finished_ + unfinished_.size(),
          finished_seconds_ / total_seconds_};
}

std::vector<std::string> PaperPlanner::take_lists() {
  if (!unfinished_.empty())
    fail(Exit::failure, "internal error: {} has no result", unfinished_.begin()->first);
  return {json_text(lists_to_json(certificate_))};
}

}  // namespace hirz
