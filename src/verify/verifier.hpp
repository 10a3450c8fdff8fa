// The checker of a certificate. It is separate code, with the prover's lemmas and largely its
// method, and takes up to about twice as long. src/README.md gives an order in which to read it. A
// rejection is an Error with Exit::not_decided.
#pragma once

#include <memory>

#include "schedule/task.hpp"
#include "verify/units.hpp"

namespace hirz::verify {

// In the mixed theorem a set is one largest multiplicity, a diagram is a case, and a finite case is
// a system that was tested whole.
struct Summary {
  std::size_t special = 0;
  std::size_t sets = 0;  // all, and those whose ranks were recomputed
  std::size_t sets_checked = 0;
  std::uint64_t diagrams = 0;
  std::uint64_t finite_cases = 0;
  std::vector<std::string> tasks;  // only of a shard: the units that it has passed

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& special& sets& sets_checked& diagrams& finite_cases& tasks;
  }
};

void check_coverage_and_witnesses(const Claims& claims);
// What needs no ranks: the form, the coverage and the witnesses.
Claims check_without_ranks(const std::string& certificate_text);

std::vector<std::string> unit_names(const Claims& claims, const Options& options);

// All that the ranks of one certificate need. Making it takes long, and any rank may do so.
struct RankPlan {
  Theorem theorem;
  Options options;
  std::string label;  // the names of its tasks end in it
  Summary before_ranks;
  std::vector<Task> tasks;
  std::vector<StartClaim> starts;  // the tasks of the mixed theorem are made as they are needed

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& theorem& options& label& before_ranks& tasks& starts;
  }
};
// Refuses a certificate whose tasks cannot fit the memory.
RankPlan plan_ranks(const Claims& claims, const Options& options, std::string_view label);

class RankCheck : public Workload {
 public:
  // Once every task has finished. Rejects, if one of them has found fault.
  [[nodiscard]] virtual Summary summary() const = 0;
};
std::unique_ptr<RankCheck> begin_ranks(RankPlan plan);

// What a worker does. Nothing, if the verifier has not made the task.
std::optional<std::string> execute(const Task& task);

}  // namespace hirz::verify
