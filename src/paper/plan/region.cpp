// Each family covers one box of (n,b), from some a on.
#include "paper/plan/region.hpp"

#include <fmt/format.h>

namespace hirz {

int first_tall_b(int m) {
  return m <= 3 ? m + 3 : 2 * m - 1;
}

Region region(const Family& family) {
  const std::vector<int>& p = family.parameters;
  switch (family.kind) {
    case FamilyKind::setbign:
    case FamilyKind::setbign23:
      return {p[0], unbounded, first_tall_b(family.m), unbounded, 0};
    case FamilyKind::setbignb:
      return {p[0], unbounded, p[1], p[1], 0};
    case FamilyKind::setnb:
      return {p[0], p[0], p[1], unbounded, 0};
    case FamilyKind::setnba:
      return {p[0], p[0], p[1], p[1], p[2]};
    case FamilyKind::setpb:
      return {0, 1, p[0], unbounded, 0};
    case FamilyKind::setpba:
      break;
  }
  return {0, 0, p[0], p[0], p[1]};
}

std::string to_string(const Region& region) {
  const auto bound = [](char name, int low, int high) {
    return fmt::format("{}{}{}", name, low == high ? "=" : ">=", low);
  };
  if (region.n_min == 0 && region.n_max == 1)
    return fmt::format("n=0, a>={0}, b>={0} and n=1, a>=0, b>={0}", region.b_min);
  return fmt::format("{}, a>={}, {}", bound('n', region.n_min, region.n_max), region.a_min,
                     bound('b', region.b_min, region.b_max));
}

}  // namespace hirz
