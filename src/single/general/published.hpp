// Our own theorems, as far as data/ held them, verified in full, when this program was built.
#pragma once

#include <optional>
#include <string>

#include "geometry/system.hpp"

namespace hirz {

// The highest M of the mixed theorem, or 0 if there is none.
std::int64_t published_mixed_multiplicity();

struct PublishedTheorem {
  std::string name;   // "the theorem for m = 200 in the plane"
  std::string place;  // "data/plane/m200"
};

// One by which this system is non-special. A system on F_1 also counts as the plane's.
std::optional<PublishedTheorem> theorem_for(const SurfaceSystem& system);

}  // namespace hirz
