// Counts the rows that this process has eliminated. The progress display shows the count while a
// long task gives no other sign of life.
#pragma once

#include <atomic>
#include <cstdint>

namespace hirz {

inline std::atomic<std::uint64_t> eliminated_rows = 0;

// Two threads may lose each other's rows, which costs the display little, and spares a lock.
inline void count_eliminated(std::uint64_t rows) {
  eliminated_rows.store(eliminated_rows.load(std::memory_order_relaxed) + rows,
                        std::memory_order_relaxed);
}

}  // namespace hirz
