// The curves of a system at given points, as polynomials, by FLINT's null space over Q or F_p.
#pragma once

#include <gmpxx.h>

#include <optional>
#include <string>
#include <vector>

#include "common/random.hpp"
#include "notation/points.hpp"
#include "notation/typed_system.hpp"

namespace hirz {

struct Basis {
  std::uint64_t prime = 0;  // 0 for Q
  std::vector<ChartPoint> points;
  std::vector<int> multiplicities;
  std::vector<std::pair<int, int>> monomials;  // x^i y^j
  std::vector<std::vector<mpz_class>> curves;  // a coefficient for each monomial
};

// Refuses at once a system that is past the limits.
void require_basis_fits(const TypedSystem& typed, std::uint64_t prime);
// `given` has an entry for each typed multiplicity, or none. What it lacks is drawn at random.
Basis basis_at(const TypedSystem& typed, GivenPoints given, std::uint64_t prime, Random& random);

// As Macaulay2, Singular and Sage all read it.
std::string polynomial(const Basis& basis, const std::vector<mpz_class>& curve);

}  // namespace hirz
