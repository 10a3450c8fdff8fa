// The threads of one large piece of work.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>

#include "base/cores.hpp"

namespace hirz {

// Calls work(0), ..., work(count - 1), in any order. The first exception by index is passed on.
// A loop within another gets no further threads.
void for_each_on_threads(std::size_t count, int threads,
                         const std::function<void(std::size_t)>& work);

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
