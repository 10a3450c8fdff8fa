// The curves of a system at given points, as polynomials.
#pragma once

#include "geometry/labelled_system.hpp"
#include "single/given/exact_check.hpp"

namespace hirz {

struct Basis {
  SystemAtPoints system;
  std::vector<Monomial> monomials;
  std::vector<Curve> curves;
};

// Refuses at once a system that is past the limits.
void require_basis_fits(const LabelledSystem& typed, const GroundField& field);
Basis basis_of(const GroundField& field, SystemAtPoints system);

// As Macaulay2, Singular and Sage all read it.
std::string polynomial(const GroundField& field, const Basis& basis, const Curve& curve);

// x and y; outside the chart, x:y:0 in the plane, and x0:x1 and y0:y1 on P1xP1.
std::vector<Number> coordinates_of(const ChartPoint& point);

}  // namespace hirz
