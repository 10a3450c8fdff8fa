// The field of 256 elements, as formal/ByteKernel.v has it: a bit for each power of a root of
// t^8 + t^4 + t^3 + t + 1. Coq computes in it six times as fast as modulo a prime, but so small a
// field is often unlucky, and the points must be searched for.
#pragma once

#include <cstdint>
#include <vector>

#include "geometry/monomial_space.hpp"

namespace hirz {

struct BytePoint {
  std::uint8_t x = 0;
  std::uint8_t y = 0;
};

// Whether these points leave nothing of any of the diagrams, whose rows differ only in their begin.
bool all_empty_over_bytes(int m, const std::vector<MonomialSpace>& diagrams,
                          const std::vector<BytePoint>& points);

}  // namespace hirz
