// An upper bound on the dimension of one system. Reductions take away most points without a matrix,
// and a rank at random points does the rest. A system that is far from square needs no matrix at
// all.
#pragma once

#include <string>
#include <vector>

#include "base/random.hpp"
#include "geometry/system.hpp"

namespace hirz {

struct UpperBound {
  std::int64_t value = 0;
  std::vector<std::string> reasons;
  // Why the search ended above the goal, if a matrix was past the limit of memory or time.
  std::string refusal;
};

// Tries the smallest matrix first, and larger ones until the bound reaches `goal`.
// Needs a >= 0, and no multiplicity above b. No matrix is tried whose estimate is above
// `most_seconds`.
UpperBound upper_bound(const SurfaceSystem& system, std::int64_t goal, Random& random,
                       double most_seconds);

}  // namespace hirz
