// The tails that layers of one height h leave behind (the paper's h-tails, ltails and atails).
// Results are sorted. A reduction that stops too early is an Error with Exit::not_decided.
#pragma once

#include "geometry/diagram_list.hpp"

namespace hirz {

// The top reductions of [h]^k + start, for all k >= 0.
DiagramList h_tails(int m, int h, const Diagram& start = {});
// The union of h_tails over a set.
DiagramList ltails(int m, int h, const DiagramList& starts);
// The top reductions of [h]^n + D, for D in a set.
DiagramList atails(int m, int h, std::int64_t n, const DiagramList& starts);

}  // namespace hirz
