// The paper's plan of a whole theorem, as a workload. Its cost triples with each m.
//
// Each family has a parameter that is guessed, and raised until the family's set is good. All that
// lies below the first guesses can start at once, and a guess that fails only adds the rows or
// surfaces that the next one gives up. What is added depends on results alone, never on their
// order, and belongs to the same shard.
#pragma once

#include <map>
#include <set>

#include "paper/plan/tasks.hpp"

namespace hirz {

class PaperPlanner : public Planner {
 public:
  PaperPlanner(const ProofOptions& options, Shard shard);

  // Refuses a plan whose largest task is past the memory limit.
  void require_memory_for_tasks() const;
  // Of the first guesses.
  [[nodiscard]] ProofCost cost() const;

  std::optional<Task> next() override;
  void finish(const Outcome& outcome) override;
  [[nodiscard]] Progress progress() const override;

  std::vector<std::string> take_lists() override;

 private:
  // Attempts that share their tails; or, if there is none, the row of this n and b.
  struct Goal {
    std::vector<Attempt> attempts;
    int n = 0;
    int b = 0;
  };
  struct Search {
    std::vector<Attempt> attempts;
    int parts_running = 0;
    bool failed = false;
  };
  struct Running {
    std::optional<std::size_t> search;
    double seconds = 0;
  };

  void add_goals_below(const Family& family, int from, std::vector<Goal>& goals) const;
  void add_search(const Attempt& attempt, std::vector<Goal>& goals) const;
  [[nodiscard]] std::vector<Task> tasks_of(const Goal& goal) const;
  void start(const Goal& goal);
  void conclude(const Search& search);
  void retry_after(const Attempt& failed);

  ProofOptions options_;
  Certificate certificate_;
  std::vector<Search> searches_;
  std::multimap<double, Task, std::greater<>> ready_;  // longest first
  std::map<std::string, Running> unfinished_;
  std::uint64_t finished_ = 0;
  double finished_seconds_ = 0;
  double total_seconds_ = 0;
};

}  // namespace hirz
