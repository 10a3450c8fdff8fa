// The search of docs/mixed.md, made again on one span of its starting cases.
#pragma once

#include <functional>
#include <set>
#include <span>

#include "schedule/span_tasks.hpp"
#include "verify/mixed/beginnings.hpp"

namespace hirz::verify {

// The starting cases with one largest multiplicity are numbered in the order of their lists. After
// those of each list come some spare numbers, which stand for the work on its points.
std::uint64_t numbers_of(StartClaim starts, int largest);

struct RepetitionRules {
  // With the triangle alone, the theorem is that of the plane.
  bool all_outlines = true;
  // It stops after this much work, counted in cases, unless its span is a single number.
  std::uint64_t most_work = UINT64_MAX;
  // Tests lower the least b, or the least degree, of a standard system by this much.
  int slack = 0;
  // Is told of the diagrams that were tested with a list, and of the singular ones.
  std::function<void(std::span<const int> list, int layers, std::span<const Shape> tested,
                     std::span<const Shape> singular)>
      watch = {};
  // Is told of each system that was tested whole.
  std::function<void(const std::string& system, bool has_full_rank)> watch_whole = {};
  // Starting diagrams are tested as soon as so many have one number of layers. Tests lower it.
  std::uint64_t spill_at = 400'000;
  // About so many singular diagrams wait for their preimages, over all lengths of a list.
  std::uint64_t most_waiting = 5'000'000;
};

struct Repetition {
  std::uint64_t reached = 0;  // the counts are of the numbers before this one
  StartClaim starts;
  std::uint64_t cases = 0;
  std::uint64_t whole_systems = 0;
  std::set<std::string> undecided;
  std::set<std::string> too_long;  // lists with which a case fails, and may not go on
};

// The group of the span is the largest multiplicity.
Repetition repeat_search(Span span, Random random, const RepetitionRules& rules);

}  // namespace hirz::verify
