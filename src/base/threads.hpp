// The threads of one large piece of work.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>

#include "base/cores.hpp"

namespace hirz {

// One for each core, as far as the memory allows.
int thread_count();

// Says that so many threads now hold tasks, of these sizes in all and at most. Helpers get only the
// memory that this leaves, and those that no longer fit end.
void expect_tasks_in_memory(int holders, double held_bytes, double largest_bytes);

// Calls work(0), ..., work(count - 1), in any order. The first exception by index is passed on.
// Helpers join only while fewer than `threads` of this process are at work.
void for_each_on_threads(std::size_t count, int threads,
                         const std::function<void(std::size_t)>& work);

// Counts so many threads as at work, for as long as it lives. A task holds one, so that tasks which
// run side by side leave no room for helpers.
class BusyThreads {
 public:
  explicit BusyThreads(int count);
  BusyThreads(const BusyThreads&) = delete;
  BusyThreads& operator=(const BusyThreads&) = delete;
  ~BusyThreads();

 private:
  int count_;
};

// The processor time that other threads have spent in the loops of this one.
double helpers_seconds();

// For many small items: calls work(first, last) on ranges that together hold them all.
template <class Work>
void for_ranges_on_threads(std::size_t count, int threads, const Work& work) {
  if (threads == 1) return work(std::size_t{0}, count);
  const std::size_t parts = std::min(count, std::size_t{8} * threads);
  for_each_on_threads(parts, threads,
                      [&](std::size_t i) { work(count * i / parts, count * (i + 1) / parts); });
}

}  // namespace hirz
