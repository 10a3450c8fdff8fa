// The names of surfaces, as they stand after "on" or in --on.
#pragma once

#include "input/systems/typed_system.hpp"

namespace hirz {

// "F_2", "P1xP1" or "P2".
std::int64_t scan_surface(Scanner& scanner);

}  // namespace hirz
