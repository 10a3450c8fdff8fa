// The independent checker of a certificate. It shares no mathematics with the prover, and takes
// about as long. src/README.md gives an order in which to read it. A rejection is an Error with
// Exit::not_decided.
#pragma once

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
};

void check_coverage_and_witnesses(const Claims& claims);
// What needs no ranks: the form, the coverage and the witnesses.
Claims check_without_ranks(const std::string& certificate_text);

std::vector<std::string> unit_names(const Claims& claims, const Options& options);
// The names of its tasks end in `label`.
Summary check_ranks(const Claims& claims, const Options& options, std::string_view label,
                    const WorkloadRunner& run);

// What a worker does. Nothing, if the verifier has not made the task.
std::optional<std::string> execute(const Task& task);

}  // namespace hirz::verify
