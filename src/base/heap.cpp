// These are settings of glibc's malloc and of Linux. Elsewhere the functions do nothing.
#include "base/heap.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <climits>
#include <memory>
#include <new>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "base/limits.hpp"

namespace hirz {

void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_MAX, 0);              // NOLINT(concurrency-mt-unsafe)
  mallopt(M_TRIM_THRESHOLD, INT_MAX);  // NOLINT(concurrency-mt-unsafe)
  mallopt(M_ARENA_MAX, 1);             // NOLINT(concurrency-mt-unsafe)
#endif
}

void give_each_thread_a_heap([[maybe_unused]] int threads) {
#ifdef __GLIBC__
  mallopt(M_ARENA_MAX, std::min(threads, heaps_that_fit()));  // NOLINT(concurrency-mt-unsafe)
#endif
}

// The block is never touched, and the advice stays with its addresses once it is freed.
void expect_heap_use([[maybe_unused]] double bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t huge_page = 2U << 20U;
  if (bytes < 8 * huge_page) return;
  // A free block above the trim threshold would go back to the system.
  auto size = static_cast<std::size_t>(std::min(bytes, 0.9 * INT_MAX));
  void* const block = ::operator new(size, std::nothrow);
  if (void* start = block; block != nullptr && std::align(huge_page, 1, start, size) != nullptr)
    madvise(start, size / huge_page * huge_page, MADV_HUGEPAGE);
  ::operator delete(block);
#endif
}

}  // namespace hirz
