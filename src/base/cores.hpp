// How many cores this process should use, of those that its launcher gave it.
#pragma once

#include <sys/types.h>

#include <span>
#include <vector>

namespace hirz {

// The numbers of the cores on which a process may run.
std::vector<int> cores_of_process(pid_t process);
inline std::vector<int> own_cores() {
  return cores_of_process(0);
}

// The share of the cores that falls to `own`, where each list of `all` is that of a rank of the
// same node, and `own` is one of them. A core is divided evenly among the ranks that may run on it.
int share_of_cores(std::span<const int> own, std::span<const std::vector<int>> all);

// Says that a launcher started so many ranks on this node, and what this one's share is.
void share_cores_among(int ranks, int share);

// The cores that this process may use within its control group's quota, or OMP_NUM_THREADS. Under a
// launcher or in a job, never more than its share.
int core_count();

}  // namespace hirz
