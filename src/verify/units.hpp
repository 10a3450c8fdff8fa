// How the ranks are divided. A unit is one set or one finite row; shards and records name units.
// Within a shard, those that can share their work are joined into one task.
#pragma once

#include "schedule/shard.hpp"
#include "verify/claims.hpp"

namespace hirz::verify {

struct Options {
  std::uint64_t seed = 0;
  int sample = 0;       // diagrams of each set, and values of a of each finite row; 0 is all
  int sample_sets = 0;  // sets of each kind, and finite rows; 0 is all
  Shard shard;
  bool batched = true;  // false in a run of version 2, whose journal has a record for each unit

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& seed& sample& sample_sets& shard& batched;
  }
};

struct Unit {
  std::string name;  // as in "window:3"
  Claims claims;
  double seconds = 0;
};

// Those of the sample and the shard.
std::vector<Unit> units_of(const Claims& claims, const Options& options);
// Longest first.
std::vector<Unit> in_batches(std::vector<Unit> units);

// The memory of the largest task. Refuses, before any task starts, a claim that cannot fit.
double require_memory_for(const Claims& claims);

}  // namespace hirz::verify
