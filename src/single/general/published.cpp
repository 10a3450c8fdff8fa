// The theorems on one multiplicity have exceptions, but no standard system is among them. A test
// sees to that for every certificate in data/.
#include "single/general/published.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "published_in_data.hpp"

namespace hirz {
namespace {

bool has_one_multiplicity_among(const Multiplicities& points, std::initializer_list<int> proved) {
  return points.count() == points.count_of_largest() &&
         std::ranges::count(proved, points.largest()) > 0;
}

PublishedTheorem mixed_theorem() {
  const std::int64_t m = published_mixed_multiplicity();
  return {fmt::format("the mixed theorem for m = {}", m), fmt::format("data/mixed/m{:02}", m)};
}

std::optional<PublishedTheorem> theorem_in_plane(PlaneSystem system) {
  if (!is_standard(system)) return std::nullopt;
  if (const std::int64_t m = system.points.largest();
      has_one_multiplicity_among(system.points, in_data::plane)) {
    return PublishedTheorem{fmt::format("the theorem for m = {} in the plane", m),
                            fmt::format("data/plane/m{:03}", m)};
  }
  system.points.take_largest();
  system.points.take_largest();
  if (system.points.empty() || system.points.largest() > published_mixed_multiplicity())
    return std::nullopt;
  return mixed_theorem();
}

}  // namespace

std::int64_t published_mixed_multiplicity() {
  return in_data::mixed.size() == 0 ? 0 : std::max(in_data::mixed);
}

std::optional<PublishedTheorem> theorem_for(const SurfaceSystem& system) {
  if (system.points.empty() || system.a < 0) return std::nullopt;
  if (system.n == 1) {
    PlaneSystem plane{system.a + system.b, system.points};
    plane.points.add(system.a);
    if (auto found = theorem_in_plane(plane)) return found;
  }
  if (!is_standard(system)) return std::nullopt;
  const std::int64_t m = system.points.largest();
  if (m <= published_mixed_multiplicity()) return mixed_theorem();
  if (system.b < m + 2 || !has_one_multiplicity_among(system.points, in_data::certificates))
    return std::nullopt;
  return PublishedTheorem{fmt::format("the theorem for m = {} on surfaces", m),
                          fmt::format("data/certificates/m{:02}", m)};
}

}  // namespace hirz
