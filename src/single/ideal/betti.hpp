// The minimal generators and syzygies of the ideal of fat points in the plane, by degree
// ("Generators and syzygies" in docs/mathematics.md). One elimination gives the Hilbert function
// and the terms of the highest degree in the generators over k[x]. The rest is a small rank.
#pragma once

#include "single/ideal/fat_points.hpp"

namespace hirz {

using DegreeCounts = std::map<std::int64_t, std::int64_t>;  // without zeros

struct Betti {
  Multiplicities points;
  // Upper bounds, unless they are exact.
  DegreeCounts generators;
  DegreeCounts syzygies;
  DegreeCounts generators_at_least;

  [[nodiscard]] bool is_exact() const { return generators == generators_at_least; }
};

// Exact. In characteristic 0, a limit on lifting curves is an Error.
Betti betti_at_points(FatPoints& ideal, const Multiplicities& points);

// From random points, and lower bounds.
Betti general_betti(const std::vector<Repeat>& multiplicities, std::uint64_t seed);

}  // namespace hirz
