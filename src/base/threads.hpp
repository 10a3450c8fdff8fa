// The threads of one large piece of work, by OpenMP. A build without it has one.
#pragma once

#include <cstddef>
#include <functional>

namespace hirz {

// Gives the calling thread all the cores with which the process was started. Call it first in main.
void undo_openmp_binding();

// The cores that this process may use, or OMP_NUM_THREADS. Under a launcher, never more than its
// share of the job's cores.
int thread_count();
// Says that a launcher started this many ranks that work on this node.
void share_cores_among(int ranks);

// Calls work(0), ..., work(count - 1), in any order. The first exception by index is passed on.
void for_each_on_threads(std::size_t count, int threads,
                         const std::function<void(std::size_t)>& work);

}  // namespace hirz
