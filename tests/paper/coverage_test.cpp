#include <set>

#include "geometry/reduce.hpp"
#include "paper/plan/cut_products.hpp"
#include "paper/plan/region.hpp"
#include "paper/plan/tuning.hpp"
#include "support/mathematics.hpp"
#include "verify/v1/families.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(paper_coverage)

// The diagram that the family is about: after the cut, or F_0 read along its diagonals.
Diagram covered_diagram(const Family& family, int n, int a, int b) {
  if (family.kind != FamilyKind::setpb) return surface_diagram(n, a, b, family.m);
  if (n == 1) return surface_diagram(1, a, b);
  return joined({staircase(1, 1, b), repeated(b + 1, a - b + 1), reversed(staircase(1, 1, b))});
}

// Some number of reductions on each side must land in the set.
bool reduces_into(int m, Diagram diagram, const std::set<Diagram>& set) {
  do {
    Diagram turned = reversed(diagram);
    do {
      if (set.contains(reversed(turned))) return true;
    } while (reduce(m, turned));
  } while (reduce(m, diagram));
  return false;
}

std::vector<Family> small_families() {
  return {{FamilyKind::setbign, 4, {5}},      {FamilyKind::setbign, 5, {5}},
          {FamilyKind::setbign23, 2, {2}},    {FamilyKind::setbign23, 3, {4}},
          {FamilyKind::setbignb, 4, {6, 6}},  {FamilyKind::setbignb, 4, {4, 8}},
          {FamilyKind::setnb, 4, {2, 7}},     {FamilyKind::setnb, 3, {5, 6}},
          {FamilyKind::setnba, 4, {1, 6, 2}}, {FamilyKind::setnba, 5, {3, 8, 0}},
          {FamilyKind::setpb, 4, {9}},        {FamilyKind::setpb, 5, {15}},
          {FamilyKind::setpba, 4, {6, 8}}};
}

BOOST_AUTO_TEST_CASE(concrete_surfaces_reduce_into_their_family) {
  for (const Family& family : small_families()) {
    std::set<Diagram> set;
    DiagramSet(build(family)).for_each([&](DiagramView diagram) {
      set.emplace(diagram.begin(), diagram.end());
    });
    const Region covered = region(family);
    for_seeds(25, [&](Random& random) {
      const int n = random.between(covered.n_min, std::min(covered.n_max, covered.n_min + 4));
      const int b = random.between(covered.b_min, std::min(covered.b_max, covered.b_min + 4));
      const int a = std::max(covered.a_min, n == 0 ? b : 0) + random.between(0, 12);
      BOOST_TEST(reduces_into(family.m, covered_diagram(family, n, a, b), set),
                 to_string(family) << " misses " << n << "," << a << "," << b);
    });
  }
}

DiagramList as_list(const std::vector<verify::Layers>& tails) {
  DiagramList list;
  for (const verify::Layers& tail : tails) list.push_back(Diagram(tail.begin(), tail.end()));
  return list;
}

verify::FamilyClaim claim_of(const Attempt& attempt) {
  return {std::string(signature(attempt.family.kind).name), attempt.family.parameters,
          attempt.cut.left, attempt.cut.right};
}

void require_the_verifiers_set(const Product& ours, const Attempt& attempt, Random& random) {
  const verify::Sides theirs = verify::enumerate(attempt.family.m, claim_of(attempt), 0, random);
  BOOST_TEST((ours.lefts == as_list(theirs.lefts) && ours.rights == as_list(theirs.rights)),
             to_string(attempt.family));
  BOOST_TEST(ours.core == Diagram(theirs.core.begin(), theirs.core.end()));
}

// Nothing, if the tails have a hole.
std::optional<Product> cut_product(const Attempt& attempt, TailsPart part) {
  std::optional<Product> found;
  all_cut_products({attempt}, part, [&](Product product) {
    found = std::move(product);
    return true;
  });
  return found;
}

BOOST_AUTO_TEST_CASE(the_prover_and_the_verifier_enumerate_the_same_sets) {
  std::vector<Attempt> attempts{first_setbign(6), first_setbignb(6, 8), first_for_surface(7, 1),
                                first_for_surface(7, 9), first_for_row(7, 60, 9)};
  for (const Family& family : small_families()) attempts.push_back({family, {}});
  Random random(1);
  for (const Attempt& attempt : attempts) {
    const Family& family = attempt.family;
    const Product ours = cut_product(attempt, {}).value();
    require_the_verifiers_set(ours, attempt, random);
    for (const DiagramView tail :
         as_list(verify::enumerate(family.m, claim_of(attempt), 20, random).rights))
      BOOST_TEST(ours.rights.find(tail) < ours.rights.size());

    std::uint64_t in_parts = 0;
    for (int part = 0; part < 3; ++part)
      in_parts += cut_product(attempt, {part, 3}).value().pairs();
    BOOST_TEST(in_parts == ours.pairs());
  }
}

BOOST_AUTO_TEST_CASE(sets_that_share_their_tails_are_what_each_is_alone) {
  for_seeds(20, [](Random& random) {
    const int m = random.between(3, 5);
    std::vector<Attempt> group;
    for (int i = 0; i < 5; ++i) {
      const int n = random.between(m, 3 * m);
      const Cut cut{random.between(0, n / 2), random.between(0, n)};
      group.push_back({{FamilyKind::setnb, m, {n, 2 * m}}, cut});
    }
    std::size_t seen = 0;
    BOOST_TEST(all_cut_products(group, {}, [&](const Product& product) {
      require_the_verifiers_set(product, group[seen++], random);
      return true;
    }));
    BOOST_TEST(seen == group.size());
    BOOST_TEST(!all_cut_products(group, {}, [&](const Product&) { return --seen > 0; }));
  });
  BOOST_TEST(!share_tails(first_for_surface(7, 5), first_for_surface(7, 6)));
  BOOST_TEST(share_tails(first_for_surface(7, 6), first_for_surface(7, 7)));
}

BOOST_AUTO_TEST_CASE(the_cut_takes_up_exactly_n_points) {
  for_seeds(100, [](Random& random) {
    const int m = random.between(2, 4);
    const int n = random.between(1, 4);
    const int a = random.between(0, 4);
    const int b = random.between(m, m + 3);
    const Diagram rest = surface_diagram(n, a, b, m);
    const std::int64_t r = random.between(0, static_cast<int>(cells(rest) / conditions(m)) + 1);
    BOOST_TEST(plain_dimension(surface_diagram(n, a, b), {m, r + n}, random) ==
               plain_dimension(rest, {m, r}, random));
  });
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
