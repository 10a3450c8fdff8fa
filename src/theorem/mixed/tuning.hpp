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

// The diagrams of a list are tested this many at a time, which bounds the memory. Starting cases
// beyond the triangle come on top of that, up to the second number in each group.
inline constexpr std::uint64_t diagrams_at_once = 1U << 18U;
inline constexpr std::uint64_t most_listed = 2 * diagrams_at_once;

inline constexpr double seconds_of_case = 3e-7;

// For prove --estimate.
inline double seconds_of_proof(int m) {
  return 2.3 * std::pow(3.1, m - 12);
}

// From about m = 14 on, it is one in which most cases fail.
inline double seconds_of_longest_task(int m) {
  return std::max(0.03 * std::pow(1.8, m - 12), 0.9 * std::pow(2.6, m - 16));
}

// Above what `bench/run mixed` measures, for a worker and for rank 0.
inline double bytes_of_rank(int m) {
  return 1.3e8 * std::pow(m / 16.0, 3.3);
}

}  // namespace hirz::mixed_tuning
