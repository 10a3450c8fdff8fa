// The part of a sweep above the height 2m, where nearly all its work is ("The glide" in
// docs/theorem.md). There a layer costs a few additions for each tail, and not a whole reduction.
// Claims share the tails of the diagrams that end at each height.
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

// Nothing for a claim that stays below that height, or has a reduction that the glide cannot
// follow. The plain sweep then does all its work.
std::vector<std::optional<GlidedTails>> glide(int m, std::span<const Claim> claims, RangeOfA range);

// What glide does for one claim in the plane, with words of 16 or of 32 bits.
template <class Word>
std::optional<GlidedTails> glide_in_plane(int m, const Claim& claim);

// How many tails the plane's diagrams that end at this height leave, over every a.
std::size_t count_ending_tails(int m, int height);

// For how many heights the threads find the new tails together. Those of each claim are all kept
// until then, so many claims get fewer heights.
inline int heights_at_once(int threads, std::size_t claims) {
  return threads == 1 ? 1 : threads * (claims < 8 ? 16 : 4);
}

// Whether the diagrams of every a that end at this height are needed. In the plane that is so only
// at the two heights that the period uses (Lemma 8).
inline bool takes_every_a(const Claim& claim, RangeOfA range, int height) {
  return range == RangeOfA::from_least_on || height == claim.period || height == claim.b_max + 1;
}

}  // namespace hirz
