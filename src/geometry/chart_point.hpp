// A point that the user gives by its coordinates, which lie in Q or F_p, perhaps with a root w of
// one polynomial. The arithmetic of those numbers is in algebra/field/ground_field.hpp.
#pragma once

#include <gmpxx.h>

#include <vector>

namespace hirz {

// The coefficients of 1, w, w^2, ..., without zeros at the end. Modulo a prime, residues.
using Number = std::vector<mpq_class>;

// (x, y) of the affine chart, or a point outside it.
struct ChartPoint {
  Number x;
  Number y;
  bool at_infinity = false;  // in the plane: the point (x : 1 : 0) or (1 : 0 : 0)
  bool x_infinite = false;   // on P1xP1; that coordinate is then stored as 0
  bool y_infinite = false;

  [[nodiscard]] bool in_chart() const { return !at_infinity && !x_infinite && !y_infinite; }
};

}  // namespace hirz
