// The elimination at the user's points, modulo a prime. It is the method of generators.hpp, for
// points that may share a coordinate or lie at infinity, and for any characteristic
// (docs/mathematics.md). It takes about height * conditions^2 steps, with plain loops in place of
// the tuned kernels.
#pragma once

#include "algebra/field/residue_vectors.hpp"
#include "geometry/system_at_points.hpp"

namespace hirz {

// The reduced echelon form, in which each curve leads with its last monomial.
struct ResidueCurves {
  std::vector<std::size_t> leading;  // rising
  std::vector<Scalar> rows;          // for each monomial, its residues
};

// Both give nothing if the prime divides a denominator, joins two points, or leaves a pivot that is
// no unit. Over a finite field, with its own prime, none of that can happen.

// The dimension is the sum of the rooms.
std::optional<std::vector<std::int64_t>> rooms_modulo(std::uint64_t prime, const GroundField& field,
                                                      const SystemAtPoints& system);
// `order` has every monomial.
std::optional<ResidueCurves> curves_modulo(std::uint64_t prime, const GroundField& field,
                                           const SystemAtPoints& system,
                                           const std::vector<Monomial>& order);

}  // namespace hirz
