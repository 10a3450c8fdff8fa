#include "verify/coverage.hpp"

#include <algorithm>
#include <climits>
#include <set>

namespace hirz::verify {
namespace {

constexpr int all = INT_MAX;

struct Range {
  int first;
  int last;
  [[nodiscard]] bool holds(int value) const { return first <= value && value <= last; }
};

struct Box {
  Range n;
  Range b;
  Range a;
};

// The table of docs/theorem.md: what a good set covers, and when.
Box box_of(int m, const FamilyClaim& family) {
  const std::vector<int>& p = family.parameters;
  const auto is = [&](std::string_view name, std::size_t count) {
    return family.name == name && p.size() == count;
  };
  if (is("setbign", 1) && m >= 4 && p[0] >= m) return {{p[0], all}, {2 * m - 1, all}, {0, all}};
  if (is("setbign23", 1) && m <= 3 && p[0] >= m) return {{p[0], all}, {m + 3, all}, {0, all}};
  if (is("setbignb", 2) && p[0] >= m && p[1] >= m + 2) return {{p[0], all}, {p[1], p[1]}, {0, all}};
  if (is("setnb", 2) && p[0] >= 2 && p[1] >= 2 * m - 1)
    return {{p[0], p[0]}, {p[1], all}, {0, all}};
  if (is("setnba", 3) && p[0] >= 1 && p[1] >= m + 1)
    return {{p[0], p[0]}, {p[1], p[1]}, {p[2], all}};
  if (is("setpb", 1) && p[0] >= 3 * (m - 1)) return {{0, 1}, {p[0], all}, {0, all}};
  if (is("setpba", 2) && p[0] >= m && p[1] >= p[0]) return {{0, 0}, {p[0], p[0]}, {p[1], all}};
  reject("{} is not one of the seven families with parameters in their range", describe(family));
}

// `boxes` are those that hold n, sorted by their first a. On F_0, a >= b suffices by symmetry.
void check_row(const std::vector<Box>& boxes, int n, int b) {
  int uncovered = n == 0 ? b : 0;
  for (const Box& box : boxes) {
    if (!box.b.holds(b) || !box.a.holds(uncovered)) continue;
    if (box.a.last == all) return;
    uncovered = box.a.last + 1;
  }
  reject("the plan leaves (n,a,b) = ({},{},{}) uncovered: no family and no finite case holds it", n,
         uncovered, b);
}

}  // namespace

void check_coverage(const Claims& claims) {
  const int m = claims.m;
  std::vector<Box> boxes;
  for (const FamilyClaim& family : claims.families) boxes.push_back(box_of(m, family));
  for (const auto& [n, b, a_min, a_max] : claims.finite) {
    if (b < m + 2 || a_min > a_max || (n == 0 && a_min < b)) {
      reject("the finite cases with n = {} and b = {} are empty or outside the theorem", n, b);
    }
    boxes.push_back({{n, n}, {b, b}, {a_min, a_max}});
  }
  std::ranges::sort(boxes, {}, [](const Box& box) { return box.a.first; });

  // Past the last number that any box names, all rows are alike; so one more stands for the rest.
  int last_n = 1;
  int last_b = m + 2;
  for (const Box& box : boxes) {
    last_n = std::max(last_n, box.n.first);
    last_b = std::max(last_b, box.b.first);
  }
  for (int n = 0; n <= last_n + 1; ++n) {
    std::vector<Box> here;
    std::ranges::copy_if(boxes, std::back_inserter(here),
                         [&](const Box& box) { return box.n.holds(n); });
    for (int b = m + 2; b <= last_b + 1; ++b) check_row(here, n, b);
  }

  std::set<std::tuple<int, int, int, int>> listed;
  for (const SpecialClaim& special : claims.special) {
    const std::string name = describe(m, special.n, special.a, special.b, special.r);
    const auto holds = [&](const FiniteClaim& cases) {
      return cases.n == special.n && cases.b == special.b &&
             Range{cases.a_min, cases.a_max}.holds(special.a);
    };
    if (std::ranges::none_of(claims.finite, holds))
      reject("the special system {} is not among the finite cases", name);
    if (!listed.emplace(special.n, special.a, special.b, special.r).second)
      reject("the special system {} is listed twice", name);
  }
}

}  // namespace hirz::verify
