// Where the elimination at the user's points starts: the places of its conditions, and first
// generators that already pass through the points at infinity.
#pragma once

#include "algebra/field/residue_ring.hpp"
#include "geometry/system_at_points.hpp"

namespace hirz {

// The Taylor coefficients at one place: a chain of orders in x, for each order in y.
struct Site {
  Scalar x;
  Scalar y;
  std::vector<std::size_t> starts;  // of the chains, and then the end
  bool y_infinite = false;          // on P1xP1; the orders are then those in 1/y
};

// How the generators begin. That of row j is the product of the first j lines y - slope * x, and
// its room is smaller by lost[j]. So they meet the conditions at infinity from the start
// (docs/mathematics.md).
struct EliminationStart {
  std::vector<Site> sites;
  std::vector<Scalar> slopes;
  std::vector<std::int64_t> lost;
  std::size_t conditions = 0;
  // On P1xP1 with points outside the chart, the lines are y = height instead, or y = infinity.
  std::vector<std::optional<Scalar>> heights;
};

// To get the curves themselves, their coefficients are carried along as one more site: they are the
// Taylor coefficients at the origin. That site is never imposed. Nothing, if the prime divides a
// denominator or joins two points.
std::optional<EliminationStart> start_of(const ResidueRing& ring, const GroundField& field,
                                         const SystemAtPoints& system, bool with_curves);

}  // namespace hirz
