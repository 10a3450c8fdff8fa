#include "theorem/sweep/sweep.hpp"

#include <set>

#include "geometry/reduce.hpp"
#include "support/mathematics.hpp"
#include "theorem/plane/plane_plan.hpp"
#include "theorem/surfaces/surface_plan.hpp"
#include "theorem/sweep/glide.hpp"
#include "theorem/sweep/glider.hpp"
#include "theorem/sweep/tail_pusher.hpp"
#include "verify/glide.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(theorem_sweep)

BOOST_AUTO_TEST_CASE(the_quick_push_is_the_reduction_by_rows) {
  for_seeds(1500, [](Random& random) {
    const int m = random.between(2, 20);
    const int height = random.between(m + 1, random.below(4) == 0 ? 60000 : 4 * m);
    const int count = random.between(0, 2 * m);
    Diagram tail = random_diagram(random, m, 1, 3 * m);
    if (random.below(2) == 0) std::ranges::sort(tail, std::greater());
    Diagram expected = joined({repeated(height, count), tail});
    while (reduce_by_rows(m, expected)) {
    }
    BOOST_TEST(to_string(TailPusher(m).push(height, count, tail)) == to_string(expected));
  });
}

// Where low layers follow tall ones, reductions of another kind occur, and the glide must notice.
BOOST_AUTO_TEST_CASE(the_glide_is_the_reduction_by_rows_or_says_that_it_broke) {
  std::array<int, 2> seen{};
  for_seeds(1500, [&](Random& random) {
    const int m = random.between(2, 20);
    const int height =
        random.between(m + 1, random.below(4) == 0 ? Glider::greatest_height : 3 * m);
    const int count = random.between(0, 5 * m);
    const int last = random.between(0, height - 1);
    Glider glider(m);
    glider.add_end(height - last);
    glider.push(height, count + 1);
    const int next = random.between(m + 1, 2 * m);
    const int more = random.between(0, 2 * m);
    glider.push(next, more);
    Diagram found = glider.paid(0, repeated(next, m));
    ++seen.at(glider.broken() ? 1 : 0);
    if (glider.broken()) return;
    Diagram expected =
        joined({repeated(next, m + more), repeated(height, count), repeated(last, 1)});
    trim(expected);
    while (reduce_by_rows(m, expected) || reduce_by_rows(m, found)) {
    }
    BOOST_TEST(to_string(found) == to_string(expected));
  });
  BOOST_TEST((seen[0] > 500 && seen[1] > 10), seen[0] << " and " << seen[1]);
}

BOOST_AUTO_TEST_CASE(both_programs_sweep_the_same_sets_with_the_glide_and_without) {
  Random random(1);
  std::array<int, 2> glided{};
  for (const int m : {2, 3, 4, 5, 7, 8, 11, 35}) {
    for (const verify::Theorem theorem : {verify::Theorem{m}, {m, verify::Setting::plane}}) {
      const RangeOfA range = theorem.in_plane() ? RangeOfA::only_zero : RangeOfA::from_least_on;
      std::vector<Claim> claims;
      for (const ClaimWork& unit :
           theorem.in_plane() ? PlanePlan(m).units() : SurfacePlan(m).units())
        claims.insert(claims.end(), unit.claims.begin(), unit.claims.end());
      if (m > 11) claims = {claims[claims.size() / 3]};
      claims = verify::sampled(claims, 25, random);
      std::vector<verify::PeriodicClaim> theirs;
      theirs.reserve(claims.size());
      for (const auto& [n, step, b_min, b_max, a_min, period, height, layers] : claims)
        theirs.push_back({n, step, b_min, b_max, a_min, period, height, layers});
      const std::vector<DiagramList> ours = sweep(m, claims, range);
      const auto their_tails = verify::tails_of(theorem, theirs);
      for (const auto& high : glide(m, claims, range)) glided[0] += high ? 1 : 0;
      for (const auto& high : verify::glide(theorem, theirs)) glided[1] += high ? 1 : 0;
      for (std::size_t i = 0; i < claims.size(); ++i) {
        BOOST_TEST_INFO_SCOPE(m << ": " << to_string(claims[i]));
        DiagramList tails;
        for (const auto& tail : their_tails[i]) tails.push_back(Diagram(tail.begin(), tail.end()));
        BOOST_TEST((tails == ours[i]));
        BOOST_TEST((plain_sweep(m, claims[i], range) == ours[i]));
        BOOST_TEST((verify::tails_one_by_one(theorem, theirs[i]) == their_tails[i]));
        std::set<verify::Heights> cores;
        for (const Diagram& core : cores_of(m, claims[i])) cores.emplace(core.begin(), core.end());
        BOOST_TEST(std::ranges::equal(cores, verify::cores_of(m, theirs[i])));
      }
    }
  }
  BOOST_TEST((glided[0] > 80 && glided[0] == glided[1]), glided[0] << " and " << glided[1]);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
