// The curves through given points, modulo a prime: Lemma 9 at any points, in any characteristic
// (docs/mathematics.md).
#pragma once

#include "algebra/field/residue_vectors.hpp"
#include "geometry/chart_point.hpp"

namespace hirz {

using Monomial = std::pair<int, int>;  // x^i y^j

// The monomials with j <= b and i + nj <= weight. In the plane n is 1, and the weight is the
// degree. Only the plane and P1xP1 have points outside the chart.
struct SystemAtPoints {
  std::int64_t n = 1;
  std::int64_t weight = 0;
  std::int64_t b = 0;
  std::vector<ChartPoint> points;
  std::vector<int> multiplicities;

  [[nodiscard]] std::int64_t row_length(std::int64_t j) const {
    return std::max<std::int64_t>(weight + 1 - n * j, 0);
  }
  // Row by row.
  [[nodiscard]] std::vector<Monomial> monomials() const;
  [[nodiscard]] std::int64_t conditions() const;
  // Whether a point of P1xP1 has an infinite coordinate.
  [[nodiscard]] bool leaves_chart_of_product() const;
};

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
