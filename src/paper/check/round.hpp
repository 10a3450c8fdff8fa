// One round of ch: reduce every diagram so many times, test the results, keep what is left.
#pragma once

#include <cstdint>
#include <string>

#include "paper/check/goodness.hpp"
#include "schedule/shard.hpp"
#include "schedule/task.hpp"

namespace hirz {

struct RoundCounts {
  std::uint64_t input = 0;
  std::uint64_t reducible = 0;
  std::uint64_t distinct = 0;     // different results of the reduction
  std::uint64_t non_special = 0;  // those of them that were proved good
  std::uint64_t left = 0;         // diagrams of the input that are not proved good

  RoundCounts& operator+=(const RoundCounts& other);
  bool operator==(const RoundCounts&) const = default;
};

struct RoundResult {
  RoundCounts counts;
  DiagramList undecided;
};

// What a worker does with one chunk.
RoundResult run_chunk(const CheckOptions& options, std::int64_t reductions, const Product& chunk,
                      Random& random);

inline constexpr std::string_view chunk_task = "chunk";
std::string execute_chunk(const Task& task);

// `name` is one word. It labels the progress, and sets the points apart from other rounds'.
RoundResult run_round(const WorkloadRunner& run, const std::string& name, const DiagramSet& set,
                      const CheckOptions& options, std::int64_t reductions, Shard shard = {});

}  // namespace hirz
