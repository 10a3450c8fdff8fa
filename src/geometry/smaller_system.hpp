// A system with far more monomials than conditions is decided by a smaller class with the same
// points: if the conditions are independent there, they are here too (docs/mathematics.md). The
// size of that class depends only on the points, so a long range costs the same for each system.
#pragma once

#include <optional>

#include "geometry/system.hpp"

namespace hirz {

// Nothing, if it would not save much.
std::optional<SurfaceSystem> smaller_system(const SurfaceSystem& system);
std::optional<ToricSystem> smaller_system(const ToricSystem& system);
std::optional<System> smaller_system(const System& system);

// It takes no pass over the rows. Where a is negative, it is only a lower bound.
std::int64_t monomial_count(const System& system);

}  // namespace hirz
