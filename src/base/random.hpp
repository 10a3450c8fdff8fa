// SplitMix64. The standard distributions differ between libraries, and a seed must give the same
// points everywhere.
#pragma once

#include <cstdint>
#include <string_view>

namespace hirz {

class Random {
 public:
  // Each label names an independent stream, so that results do not depend on the order of work.
  explicit Random(std::uint64_t seed, std::string_view label = {}) : state_(seed) {
    for (const char letter : label) state_ = next() ^ static_cast<unsigned char>(letter);
  }

  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9e3779b97f4a7c15ULL;
    z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9ULL;
    z = (z ^ (z >> 27U)) * 0x94d049bb133111ebULL;
    return z ^ (z >> 31U);
  }

  std::uint64_t below(std::uint64_t bound) { return next() % bound; }
  int between(int low, int high) { return low + static_cast<int>(below(high - low + 1)); }

 private:
  std::uint64_t state_;
};

}  // namespace hirz
