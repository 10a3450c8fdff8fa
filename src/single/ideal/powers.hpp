// The questions that need the curves of an ideal: its minimal generators themselves, and whether a
// symbolic power lies in an ordinary power.
#pragma once

#include "single/ideal/fat_points.hpp"

namespace hirz {

// Those up to this degree, as forms in x, y and z.
Basis minimal_generators(const PointsInField& at, const std::vector<Repeat>& multiplicities,
                         std::int64_t last_degree = INT64_MAX);

// A curve of the least degree that lies in the symbolic power but not in the ordinary one. The
// basis is empty if there is none. The answer is exact.
Basis curve_outside_power(const PointsInField& at, const std::vector<Repeat>& multiplicities,
                          std::int64_t symbolic_power, std::int64_t ordinary_power);

}  // namespace hirz
