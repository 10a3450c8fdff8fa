// Symbolic reduction and the admissible tails of a diagram (the paper's symb-reduce and tails).
// An x stands for a layer that is not known; docs/paper-plan.md shows that no real one is missed.
#pragma once

#include <compare>
#include <string>
#include <vector>

#include "geometry/diagram_list.hpp"

namespace hirz {

// diag(a1,...,am, [x]^unknowns).
struct SymbolicDiagram {
  Diagram layers;
  int unknowns = 0;
  auto operator<=>(const SymbolicDiagram&) const = default;
};

std::string to_string(const SymbolicDiagram& diagram);

struct Tails {
  DiagramList diagrams;  // sorted
  // A case that a real diagram could reach was not reducible, so the list proves nothing.
  bool has_hole = false;
};

// Sorted.
std::vector<SymbolicDiagram> symb_reduce(int m, const SymbolicDiagram& diagram);
// The paper's loop over every substitution: the oracle for symb_reduce and tails.
std::vector<SymbolicDiagram> symb_reduce_literal(int m, const SymbolicDiagram& diagram);

// Tails whose sizes differ modulo conditions(m) share no work in the last and largest stage, so
// the set is cut into parts by that residue. The parts are disjoint.
struct TailsPart {
  int index = 0;
  int count = 1;
};
Tails tails(int m, const SymbolicDiagram& start, TailsPart part = {});
DiagramList tails_literal(int m, const SymbolicDiagram& start);

// A fit to the counts for m <= 12, for estimates of time and memory.
double estimated_tails(int m, const SymbolicDiagram& start);
// Refuses at once what is past the limits.
void require_tails_fit(int m, const SymbolicDiagram& start, int parts);

}  // namespace hirz
