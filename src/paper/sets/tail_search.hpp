// The fast enumeration behind tails(). Its argument is in docs/paper-plan.md.
#pragma once

#include "paper/sets/packed_states.hpp"
#include "paper/sets/tails.hpp"

namespace hirz {

inline constexpr std::size_t bytes_per_tail = 100;

Tails search_tails(int m, const SymbolicDiagram& start, TailsPart part);

}  // namespace hirz
