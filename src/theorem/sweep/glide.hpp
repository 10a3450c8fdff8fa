// The part of a sweep above the height 2m, where nearly all its work is. It uses the Glider, and
// the claims share the tails of the squares that end at each height.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "geometry/diagram_list.hpp"
#include "theorem/sweep/claim.hpp"

namespace hirz {

struct GlidedTails {
  int height = 0;  // the squares of a greater top height are done
  int joins = 0;   // and these are their tails, with the layers down to this height in them
  DiagramList tails;
};

// Nothing for a claim that has no such part, or whose glide broke.
std::vector<std::optional<GlidedTails>> glide(int m, std::span<const Claim> claims, RangeOfA range);

// How many tails the squares of every a leave at this height.
std::size_t count_ending_tails(int m, int rise, int height);

// In the plane, only two heights need the squares of every a.
inline bool takes_every_a(const Claim& claim, RangeOfA range, int height) {
  return range == RangeOfA::from_least_on || height == claim.period || height == claim.b_max + 1;
}

}  // namespace hirz
