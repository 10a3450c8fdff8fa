// Which of many admissible diagrams hold a polynomial of one ideal.
//
// Take a basis of the ideal's polynomials in the whole triangle. A diagram holds none of them if
// their coefficients on its lost cells are independent. That matrix is far smaller than the one of
// conditions and monomials, and diagrams that have lost the same cells share its elimination.
#pragma once

#include "algebra/elimination/fat_point_ideal.hpp"
#include "geometry/admissible.hpp"

namespace hirz {

// The diagrams must have as many cells as conditions were imposed. Their order changes.
std::vector<Losses> diagrams_with_curves(const PrimeField& field, const FatPointIdeal& ideal,
                                         DiagramGroup& group);

}  // namespace hirz
