#pragma once

namespace hirz {

// One of `count` jobs that share a run without talking to each other.
struct Shard {
  int index = 0;
  int count = 1;
  bool operator==(const Shard&) const = default;
};

}  // namespace hirz
