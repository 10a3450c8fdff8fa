#include "notation/typed_system.hpp"

#include <fmt/format.h>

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
  TypedSystem typed{
      surface == the_plane ? System(PlaneSystem{b, all}) : SurfaceSystem{surface, a, b, all},
      std::move(points),
      {}};
  for (Repeat& repeat : typed.typed) {
    if (repeat.value >= 0) continue;
    if (typed.remark.empty()) {
      typed.remark = fmt::format(
          "a negative multiplicity, such as this {}, is a fixed exceptional curve. It is left out, "
          "which keeps the dimension; the other figures are those of {}",
          repeat.value, to_string(typed.system));
    }
    repeat.value = 0;
  }
  return typed;
}

}  // namespace hirz
