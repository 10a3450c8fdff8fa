// The periodic plan: a window for each n below a bound and for each residue of n past it, and a
// row for each b below a window. The plane has one window, and the degrees below it.
#pragma once

#include "schedule/task_list.hpp"
#include "theorem/options.hpp"

namespace hirz {

std::vector<Claim> first_claims(int m, bool plane);
// Refuses a plan whose largest task is past the memory limit.
void require_periodic_memory(int m, bool plane);

class PeriodicPlanner : public Planner {
 public:
  PeriodicPlanner(const ProofOptions& options, Shard shard);

  std::optional<Task> next() override { return tasks_.next(); }
  void finish(const Outcome& outcome) override;
  [[nodiscard]] Progress progress() const override { return tasks_.progress(); }

  [[nodiscard]] Certificate certificate() const override;

 private:
  Certificate certificate_;
  TaskList tasks_;
};

}  // namespace hirz
