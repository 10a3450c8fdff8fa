#include "notation/typed_system.hpp"

#include "common/limits.hpp"

namespace hirz {

const ListRules& multiplicity_rules() {
  static const ListRules rules{"a multiplicity", limits::multiplicity, limits::points};
  return rules;
}

TypedSystem typed_system(std::int64_t surface, std::int64_t a, std::int64_t b,
                         std::vector<Repeat> points) {
  Multiplicities all;
  for (const Repeat& repeat : points) all.add(repeat.value, repeat.count);
  if (surface == the_plane) return {PlaneSystem{b, all}, std::move(points), {}};
  return {SurfaceSystem{surface, a, b, all}, std::move(points), {}};
}

}  // namespace hirz
