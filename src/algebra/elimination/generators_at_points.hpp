// The elimination at the user's points, modulo a prime. It is the method of generators.hpp, for
// points that may share a coordinate or lie at infinity, and for any characteristic
// (docs/mathematics.md). It takes about height * conditions^2 steps.
#pragma once

#include "algebra/field/residue_ring.hpp"
#include "geometry/system_at_points.hpp"

namespace hirz {

// The reduced echelon form, in which each curve leads with its last monomial.
struct ResidueCurves {
  std::vector<std::size_t> leading;  // rising
  std::vector<Scalar> rows;          // for each monomial, its residues
};

// Of plane curves at points of the chart, where a generator's room tells its degree.
struct ResidueGenerators {
  ResidueRing ring;
  std::vector<std::int64_t> rooms;
  // The terms of the highest degree in each generator: for each power of y, its residues.
  std::vector<Scalar> top_forms;
};

// Refuses a basis that is past the limit.
void require_few_coefficients(std::int64_t curves, std::int64_t monomials);

// These give nothing if the prime divides a denominator, joins two points, or leaves a pivot that
// is no unit. Over a finite field, with its own prime, none of that can happen.

// The dimension is the sum of the rooms.
std::optional<std::vector<std::int64_t>> rooms_modulo(std::uint64_t prime, const GroundField& field,
                                                      const SystemAtPoints& system);
std::optional<ResidueGenerators> generators_modulo(std::uint64_t prime, const GroundField& field,
                                                   const SystemAtPoints& system);
// `order` has every monomial.
std::optional<ResidueCurves> curves_modulo(std::uint64_t prime, const GroundField& field,
                                           const SystemAtPoints& system,
                                           const std::vector<Monomial>& order);

}  // namespace hirz
