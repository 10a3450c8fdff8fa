// Z[t], where t is the multiple of w whose polynomial is monic over the integers. Exact checks work
// there, since integers are much quicker than fractions. Over a finite field, t is w.
#pragma once

#include "algebra/field/ground_field.hpp"

namespace hirz {

using Integers = std::vector<mpz_class>;

struct IntegerRing {
  mpz_class scale = 1;  // t / w
  Integers modulus;     // without its leading 1

  explicit IntegerRing(const GroundField& field);

  // Takes a list of numbers from powers of w to powers of t, times a factor that depends on the
  // field alone.
  [[nodiscard]] Integers scaled(Integers values) const;
};

}  // namespace hirz
