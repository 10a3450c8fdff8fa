// The right tails of a claim, from one pass down its heights (Lemma 7 of docs/theorem.md).
//
// Every diagram of the claim lies between two whose size is a multiple of c, so only those are
// swept. They have one residue, and so their tails soon merge: a few hundred are alive at a time.
#pragma once

#include "geometry/diagram_list.hpp"
#include "theorem/sweep/claim.hpp"

namespace hirz {

// Sorted. In the plane, the claim is about a = 0, and about every a only for b = period - 1.
DiagramList plain_sweep(int m, const Claim& claim, RangeOfA range);
// The same for each claim, but much sooner.
std::vector<DiagramList> sweep(int m, std::span<const Claim> claims, RangeOfA range);

}  // namespace hirz
