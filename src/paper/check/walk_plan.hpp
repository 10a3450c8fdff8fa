// A sorted list of tails, compiled into the steps that eliminate all of them.
//
// The tails form a trie. Each node has a frame: the rows of every monomial that some tail below it
// uses, as a Schur complement of all that came before. Going down an edge eliminates its rows. The
// steps depend only on the tails, so the right tails are compiled once and run for every left tail.
#pragma once

#include <cstdint>
#include <vector>

#include "geometry/diagram_list.hpp"

namespace hirz {

struct WalkStep {
  enum class Kind : std::uint8_t {
    eliminate,  // pivot on the next `a` rows of the frame; if one vanishes, go on at step `b`
    reach,      // the rows used so far are the tail `a`
    open,       // start an empty frame, for tails of at most `a` cells
    copy,       // add `b` rows, from row `a` of the frame below
    replace,    // the new frame will overwrite the one below, which has no other use
    forget,     // ... and has done so
    close,      // drop the frame, and undo its pivots
  };
  Kind kind;
  std::uint32_t a;
  std::uint32_t b;
};

struct WalkPlan {
  Diagram envelope;  // the first frame holds these layers, and then the passengers
  std::size_t most_cells = 0;
  std::size_t passengers = 0;
  std::size_t stack_rows = 0;  // the most rows that the frames hold at once
  std::vector<WalkStep> steps;
};

// The smallest diagram that contains all the tails from `first` to `last`, from layer `depth` on.
Diagram envelope_of(const DiagramList& tails, std::size_t first, std::size_t last,
                    std::size_t depth);

// Passengers are rows that every frame carries along, for a walk that starts where this one ends.
WalkPlan plan_walk(const DiagramList& tails, std::size_t passengers);

}  // namespace hirz
