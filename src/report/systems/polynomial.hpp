// The curves and the points of a basis, spelled out.
#pragma once

#include "single/given/basis.hpp"

namespace hirz {

// As Macaulay2, Singular and Sage all read it.
std::string polynomial(const GroundField& field, const Basis& basis, const Curve& curve);

// x and y; outside the chart, x:y:0 in the plane, and x0:x1 and y0:y1 on P1xP1.
std::vector<Number> coordinates_of(const ChartPoint& point);

}  // namespace hirz
