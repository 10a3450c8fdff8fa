// The numbers of the search that were found by experiment. None affects what is proved.
//
// To fit the weight of a list again, run `hirz prove 15 --mixed --out DIR`, and fit the seconds in
// DIR/journal to the starting lists and the starting cases of each task.
//
// All before seconds_of_case decide the names of the tasks or their results. Stored runs depend on
// them, so a change needs a new version of the run format.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace hirz::mixed_tuning {

// Work is counted in cases. The eliminations of a list that begins with m cost as much as this
// many.
constexpr std::uint64_t weight_of_list(int m) {
  return 50 + m * m * m / 8;
}

// A starting list leads to about six groups of diagrams, which share its weight.
constexpr std::uint64_t weight_of_group(int m) {
  return weight_of_list(m) / 6;
}

// Tasks grow in size and in number alike, so that neither gets out of hand.
inline std::uint64_t weight_of_task(std::uint64_t total) {
  return 10'000 + 16 * static_cast<std::uint64_t>(std::sqrt(static_cast<double>(total)));
}

// A task hands back its rest once it has done this many times the usual work.
inline constexpr std::uint64_t patience = 3;

// The diagrams of a list are tested this many at a time, which bounds the memory.
inline constexpr std::uint64_t diagrams_at_once = 1U << 18U;
// That counts only the triangle's starting diagrams. With those of the other outlines, a group is
// tested as soon as it has this many.
inline constexpr std::uint64_t most_listed = 2 * diagrams_at_once;
// At unlucky points nearly all cases fail, with list after longer list. So the pieces shrink as the
// failures that wait come near this number.
inline constexpr std::uint64_t most_held = 32 * diagrams_at_once;

inline constexpr double seconds_of_case = 3e-7;

// For prove --estimate.
inline double seconds_of_proof(int m) {
  return 2.3 * std::pow(3.1, m - 12);
}

// For a large m, it is one with many failed cases, and those grow faster than the usual task.
inline double seconds_of_longest_task(int m) {
  return std::max(0.03 * std::pow(1.8, m - 12), 0.9 * std::pow(2.6, m - 16));
}

// Above what `bench/run mixed` measures, for a worker and for rank 0.
inline double bytes_of_rank(int m) {
  return 1.3e8 * std::pow(m / 16.0, 3.3);
}

}  // namespace hirz::mixed_tuning
