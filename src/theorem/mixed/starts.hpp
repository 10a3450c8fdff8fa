// Where the search for mixed multiplicities starts (docs/mixed.md, Lemma C), and how much starts
// below each list.
#pragma once

#include <cstdint>
#include <span>

namespace hirz {

// A list starts the search if it is the first of its beginnings to have this area.
int starting_area(std::span<const int> list);

// The starting lists, and those with each of their admissible diagrams.
struct StartCounts {
  std::uint64_t lists = 0;
  std::uint64_t cases = 0;
};

// Of those that begin with this list. No shorter beginning of it may start the search.
StartCounts starts_below(std::span<const int> list, int area);

// The starting cases with one largest multiplicity are numbered in the order of their lists. Before
// each list some numbers are left free, so that equal spans of numbers take about equal times.
std::uint64_t numbers_for(StartCounts counts, int largest);

}  // namespace hirz
