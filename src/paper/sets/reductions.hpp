// Reduction and reversal of whole sets of diagrams. Each diagram is reduced by itself, and equal
// results are kept once.
#pragma once

#include "paper/sets/product.hpp"

namespace hirz {

// The paper's red, redout and rev. The lists are sorted.
DiagramList red(int m, std::int64_t times, const DiagramSet& diagrams);
DiagramList redout(int m, std::int64_t times, const DiagramSet& diagrams,
                   const DiagramList& targets);
DiagramList rev(const DiagramList& diagrams);

// Puts `layers` in front of each tail and reduces by rows as far as possible, so that tails merge.
DiagramList push_layers(int m, DiagramView layers, DiagramList tails);

}  // namespace hirz
