#pragma once

#include <vector>

#include "base/stored_json.hpp"
#include "schedule/task.hpp"

namespace hirz {

// One of `count` jobs that share a run without talking to each other.
struct Shard {
  int index = 0;
  int count = 1;
  bool operator==(const Shard&) const = default;
};

// From the keys "shard" and "shards".
Shard shard_of(const Json& json);

// The indices of the jobs that fall to this shard, longest first. Each goes to the shard with the
// least work so far.
std::vector<std::size_t> share_of(const std::vector<double>& seconds, Shard shard);
std::vector<Task> share_of(std::vector<Task> tasks, Shard shard);

// What run.json holds for every run that tests diagrams.
Json run_parameters(const char* command, int m, std::uint64_t seed, std::string_view method,
                    Shard shard);

}  // namespace hirz
