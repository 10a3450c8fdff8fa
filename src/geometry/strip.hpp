// The dimension of L_n(a,b; m^r) for b <= m+1, which we call the strip. A closed formula gives it
// (Lemma 11 of docs/theorem.md), in about b steps.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "geometry/system.hpp"

namespace hirz {

struct StripAnswer {
  std::int64_t dimension = 0;
  std::vector<std::string> reasons;
};

// Nothing, unless the points have one multiplicity and the system lies in the strip.
std::optional<StripAnswer> strip_dimension(SurfaceSystem system);

}  // namespace hirz
