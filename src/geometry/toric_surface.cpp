// hirz reads these names too.
#include "geometry/toric_surface.hpp"

#include <fmt/format.h>

#include "base/join.hpp"

namespace hirz {

std::string to_string(const ToricSurface& surface) {
  if (surface.is_weighted()) return fmt::format("P({})", join(surface.weights, ","));
  std::vector<std::string> corners;
  corners.reserve(surface.corners.size());
  for (const auto& [x, y] : surface.corners) corners.push_back(fmt::format("({},{})", x, y));
  return fmt::format("conv({})", join(corners, ","));
}

}  // namespace hirz
