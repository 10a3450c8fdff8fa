// Finds the tails of a claim, in one pass down the heights of its diagrams (Lemma 7 of
// docs/theorem.md).
//
// Every diagram of the claim lies between two whose size is a multiple of c = m(m+1)/2, so only
// those are looked at. Their tails soon become equal, and only a few hundred differ at any height.
// The cost is that number, times the layers of the tallest diagram.
#pragma once

#include "geometry/diagram_list.hpp"
#include "theorem/sweep/claim.hpp"

namespace hirz {

// Sorted. In the plane, the claim is about a = 0, and about every a only for b = period - 1.
DiagramList plain_sweep(int m, const Claim& claim, RangeOfA range);
// The same for each claim, but much sooner.
std::vector<DiagramList> sweep(int m, std::span<const Claim> claims, RangeOfA range);

// A window of the plane that goes on to a last height with no factor in common with c. It implies
// the given one. At some other heights the tails stay apart for long, and are up to a hundred times
// as many.
Claim with_coprime_top(int m, Claim claim);

}  // namespace hirz
