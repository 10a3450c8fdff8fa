// Each claim gives boxes of (n,a,b). Past the last n and b that any box names, everything repeats,
// so finitely many are looked at.
#include "verify/coverage.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "verify/periodic.hpp"
#include "verify/v1/families.hpp"

namespace hirz::verify {
namespace {

// `boxes` are those that hold n, sorted by their first a. On F_0, a >= b suffices by symmetry.
void check_row(const std::vector<Box>& boxes, int n, int b, Theorem theorem) {
  int uncovered = n == 0 ? b : 0;
  for (const Box& box : boxes) {
    if (!box.b.holds(b) || !box.a.holds(uncovered)) continue;
    if (theorem.in_plane() || box.a.last == without_end) return;
    uncovered = box.a.last + 1;
  }
  reject("the plan leaves (n,a,b) = ({},{},{}) uncovered: no claim and no finite case holds it", n,
         uncovered, b);
}

// Past the last b that any box names, all rows are alike; so one more stands for the rest.
void check_surface(std::vector<Box> boxes, int n, Theorem theorem) {
  if (boxes.empty()) {
    reject("the plan leaves F_{} uncovered: no claim and no finite case has n = {}", n, n);
  }
  std::ranges::sort(boxes, {}, [](const Box& box) { return box.a.first; });
  int last_b = theorem.first_b();
  for (const Box& box : boxes)
    last_b = std::max(last_b, box.b.last == without_end ? box.b.first : box.b.last);
  for (int b = theorem.first_b(); b <= last_b + 1; ++b) check_row(boxes, n, b, theorem);
}

void check_listed(const Claims& claims) {
  std::multimap<std::pair<int, int>, Range> finite;
  for (const auto& [n, b, a_min, a_max] : claims.finite) finite.insert({{n, b}, {a_min, a_max}});
  std::set<std::tuple<int, int, int, int>> listed;
  for (const SpecialClaim& special : claims.special) {
    const auto name = [&] {
      return describe(claims.theorem.m, special.n, special.a, special.b, special.r);
    };
    const auto [first, last] = finite.equal_range({special.n, special.b});
    if (std::none_of(first, last, [&](const auto& row) { return row.second.holds(special.a); }))
      reject("the special system {} is not among the finite cases", name());
    if (special.r <= special.n)
      reject("{} is listed as special, but the cut shows that it is not", name());
    if (!listed.emplace(special.n, special.a, special.b, special.r).second)
      reject("the special system {} is listed twice", name());
  }
}

}  // namespace

void check_coverage(const Claims& claims) {
  const int m = claims.theorem.m;
  std::map<int, std::vector<Box>> of_one_n;
  std::vector<Box> of_many_n;
  int last_n = 1;
  const auto add = [&](const Box& box) {
    (box.n.first == box.n.last ? of_one_n[box.n.first] : of_many_n).push_back(box);
    last_n = std::max(last_n, box.n.first);
  };
  for (const FamilyClaim& family : claims.families) add(box_of(m, family));
  for (const PeriodicClaim& claim : claims.periodic)
    std::ranges::for_each(boxes_of(claims.theorem, claim), add);
  for (const auto& [n, b, a_min, a_max] : claims.finite) {
    if (b < claims.theorem.first_b() || b >= tallest_layer || a_min > a_max ||
        (n == 0 && a_min < b) || (claims.theorem.in_plane() && (n != 1 || a_max != 0))) {
      reject("the finite cases with n = {} and b = {} are empty or outside the theorem", n, b);
    }
    add({{n, n}, {b, b}, {a_min, a_max}});
  }

  // Past the last n that any box names, the surfaces repeat with the period c.
  for (int n = claims.theorem.in_plane() ? 1 : 0;
       n <= (claims.theorem.in_plane() ? 1 : last_n + conditions_of(m)); ++n) {
    std::vector<Box> here = std::move(of_one_n[n]);
    std::ranges::copy_if(of_many_n, std::back_inserter(here), [&](const Box& box) {
      return box.n.holds(n) && (n - box.n.first) % box.n_step == 0;
    });
    check_surface(std::move(here), n, claims.theorem);
  }
  check_listed(claims);
}

}  // namespace hirz::verify
