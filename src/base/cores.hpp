// How many threads this process should use, from the cores that its launcher gave it.
#pragma once

#include <span>
#include <vector>

namespace hirz {

// The numbers of the cores on which this process may run.
std::vector<int> own_cores();

// The share of the cores that falls to `own`, where each list of `all` is that of a rank of the
// same node, and `own` is one of them. A core is divided evenly among the ranks that may run on it.
int share_of_cores(std::span<const int> own, std::span<const std::vector<int>> all);

// Says that a launcher started so many ranks on this node, and what this one's share is.
void share_cores_among(int ranks, int share);

// The cores that this process may use, or OMP_NUM_THREADS. Under a launcher or in a job, never more
// than its share.
int thread_count();

}  // namespace hirz
