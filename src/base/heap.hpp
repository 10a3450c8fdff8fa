// Advice to the allocator. It changes speed only.
#pragma once

namespace hirz {

// Tasks free and allocate the same large blocks again and again; fresh pages cost a fault each.
// Call it before any thread starts.
void keep_freed_memory();

// After that all threads share one heap, and those that allocate small blocks wait for its lock.
// This gives them more heaps, as far as the address space allows.
void give_each_thread_a_heap(int threads);

// Asks for huge pages in the part of the heap that a task of this size will use.
void expect_heap_use(double bytes);

}  // namespace hirz
