// The field that the square roots of some rational numbers generate, over Q or modulo a prime.
//
// A few of the numbers are chosen so that each other one is a square times a product of them. Only
// their roots are free to choose; the others follow, so that sqrt(6) is sqrt(2) * sqrt(3).
#pragma once

#include <map>

#include "algebra/field/ground_field.hpp"

namespace hirz {

struct SquareRoots {
  GroundField field;
  std::map<mpq_class, Number> roots;  // by radicand
  std::vector<mpq_class> chosen;      // the radicands whose roots generate all the others
};

// Over Q, the field's root, called `letter`, is the sum of the chosen roots, and products have the
// signs that they have in the complex numbers. Refuses a field that is past the limit.
SquareRoots adjoin_square_roots(std::uint64_t prime, const std::vector<mpq_class>& radicands,
                                const std::string& letter);

}  // namespace hirz
