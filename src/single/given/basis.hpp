// The curves of a system at given points. Over a finite field they come from one elimination; in
// characteristic 0 they are lifted from many primes, and checked.
#pragma once

#include "geometry/labelled_system.hpp"
#include "single/general/dimension.hpp"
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

// The curves are given over the field of the points, so only a tiny one is left for an extension.
inline constexpr double least_field_for_basis = 100;

// At random points with no more curves than `general` allows, if a few tries find such points. The
// field is replaced by an extension only if it has fewer than `least_size` elements, and its own
// points do not serve.
Basis basis_at_general_points(GroundField& field, const LabelledSystem& typed,
                              const Dimension& general, double least_size, std::uint64_t seed);

}  // namespace hirz
