#include "geometry/cremona.hpp"
#include "paper/check/finalnba.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(geometry_cremona)

BOOST_AUTO_TEST_CASE(the_papers_example_for_each_t) {
  const SurfaceSystem system{8, 2, 8, {6, 15}};
  BOOST_TEST(to_string(plane_model(system, 0)) == "L(74;66,8^9,6^15)");
  BOOST_TEST(to_string(simplify(plane_model(system, 0)).moves.front().result) == "L(42;34,8,6^15)");
  BOOST_TEST(to_string(simplify(plane_model(system, 0)).result()) == "L(8;2^15)");
  BOOST_TEST(to_string(simplify(plane_model(system, 1)).result()) == "L(4;1^15)");
  BOOST_TEST(to_string(simplify(plane_model(system, 2)).result()) == "L(0;0)");
  BOOST_TEST(best_witness(system).t == 2);
}

BOOST_AUTO_TEST_CASE(moves_made_together_equal_moves_made_one_by_one) {
  for_seeds(2000, [](Random& random) {
    SurfaceSystem system{random.between(0, 12), random.between(0, 20), random.between(0, 12), {}};
    for (int i = random.between(1, 3); i > 0; --i)
      system.points.add(random.between(1, 9), random.between(1, 15));
    const PlaneSystem plane = plane_model(system, random.between(0, static_cast<int>(system.b)));
    const Simplification together = simplify(plane);
    const Simplification singly = simplify(plane, true);
    BOOST_TEST(together.bound() == singly.bound());
    if (singly.bound() >= 0) BOOST_TEST(together.steps() == singly.steps());
  });
}

BOOST_AUTO_TEST_CASE(one_elimination_finds_the_papers_doubtful_r) {
  std::size_t doubts = 0;
  for_seeds(200, [&](Random& random) {
    const int m = random.between(2, 4);
    const int n = random.between(0, 3);
    const int a = random.between(0, 6);
    const int b = random.between(0, m + 3);
    const auto expected = finalnba({m, 1, 1, Method::literal}, n, a, b);
    BOOST_TEST(finalnba({m, 4, 1, Method::shared}, n, a, b) == expected);
    doubts += expected.size();
  });
  BOOST_TEST(doubts > 50U);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
