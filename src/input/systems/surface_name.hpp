// The names of surfaces, as they stand after "on" or in --on.
#pragma once

#include "input/systems/typed_system.hpp"

namespace hirz {

// A toric surface has the number of the plane, whose notation its systems share.
struct NamedSurface {
  std::int64_t number = the_plane;
  std::optional<ToricSurface> toric = {};
};

// "F_2", "P1xP1", "P2", "P(8,15,43)" or "conv((0,0),(2,1),(1,2))".
NamedSurface scan_surface(Scanner& scanner);

}  // namespace hirz
