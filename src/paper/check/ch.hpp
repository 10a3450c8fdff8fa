// The paper's ch: a round on reduced diagrams, one on reversed and reduced diagrams, a direct one.
#pragma once

#include <string>
#include <vector>

#include "base/json_fwd.hpp"
#include "paper/check/round.hpp"

namespace hirz {

struct Reductions {
  std::int64_t forward = 0;   // the paper's u; 0 leaves the round out
  std::int64_t reversed = 0;  // the paper's v
};

// The most reductions that still prove nearly all of a small sample. Any choice is sound.
Reductions choose_reductions(const CheckOptions& options, const Product& set);

struct ChRound {
  std::string kind;  // "reduced", "reversed" or "direct"
  std::int64_t reductions = 0;
  RoundCounts counts;
  bool operator==(const ChRound&) const = default;
};

struct ChResult {
  std::vector<ChRound> rounds;
  DiagramList undecided;  // sorted, and as they were given, not reversed

  [[nodiscard]] std::uint64_t diagrams() const { return rounds.front().counts.input; }
  // Adds another shard of the same run.
  void merge(const ChResult& other);
  bool operator==(const ChResult&) const = default;
};

// The numbers of tries are the paper's, whatever options.tries says. A shard takes its part of the
// first round, and sees what that leaves through the later ones.
ChResult ch(const WorkloadRunner& run, CheckOptions options, Product set, Reductions reductions,
            Shard shard = {});

// A shard that leaves nothing undecided has the verdict "part", never "ok".
Json ch_to_json(const ChResult& result, Shard shard);
ChResult ch_from_json(const Json& json);

}  // namespace hirz
