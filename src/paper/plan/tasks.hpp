// What a worker does for prove: test a part of some families, or settle one row (n,b) for every a.
#pragma once

#include "paper/plan/attempts.hpp"
#include "theorem/options.hpp"

namespace hirz {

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

}  // namespace hirz
