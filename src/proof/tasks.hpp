// What a worker does for prove: test a part of some families, or settle one row (n,b) for every a.
#pragma once

#include "check/goodness.hpp"
#include "proof/attempts.hpp"
#include "schedule/task.hpp"

namespace hirz {

struct ProofOptions {
  int m = 0;
  std::uint64_t seed = 0;
  int search_limit = 40;  // the most rungs of one ladder
  Method method = Method::shared;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& m& seed& search_limit& method;
  }
};

std::string open_search_message(const Attempt& last);

inline constexpr std::string_view family_task = "family";
// Several attempts must share their tails.
Task make_family_task(const ProofOptions& options, const std::vector<Attempt>& attempts,
                      TailsPart part);
// The result is {"good": true or false}, for all of them together.
std::string execute_family(const Task& task);

inline constexpr std::string_view row_task = "row";
Task make_row_task(const ProofOptions& options, int n, int b);
// The result holds the row's entries of the certificate.
std::string execute_row(const Task& task);

// Adds the finite cases to the certificate, and each doubtful system with both its bounds.
void settle_finite_cases(const FiniteCases& cases, Certificate& certificate, Random& random);

}  // namespace hirz
