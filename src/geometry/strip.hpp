// The strip b <= m+1, in closed form (Lemma 11 of docs/theorem.md).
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
