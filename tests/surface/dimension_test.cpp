
#include "surface/dimension.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(surface_dimension)

Multiplicities random_points(Random& random, std::int64_t cells) {
  Multiplicities points;
  const std::int64_t wanted = cells * random.between(60, 115) / 100;
  while (points.total_conditions() < wanted) points.add(random.between(1, 6), random.between(1, 4));
  return points;
}

BOOST_AUTO_TEST_CASE(both_bounds_equal_the_rank_of_the_unreduced_matrix) {
  int special = 0;
  for_seeds(2000, [&](Random& random) {
    const int n = random.between(-1, 4);
    const int a = random.between(0, 7);
    const int b = random.between(0, n < 0 ? 16 : 8);
    const Diagram diagram = n < 0 ? staircase(1, 1, b + 1) : surface_diagram(n, a, b);
    const Multiplicities points = random_points(random, cells(diagram));
    const Dimension found =
        dimension(n < 0 ? System(PlaneSystem{b, points}) : SurfaceSystem{n, a, b, points}, 1);
    const std::int64_t truth = plain_dimension(diagram, points, random);
    BOOST_TEST(found.virtual_dimension == cells(diagram) - 1 - points.total_conditions());
    BOOST_TEST(found.lower == truth, found.system);
    BOOST_TEST(found.upper == truth, found.system);
    special += found.verdict() == "special" ? 1 : 0;
  });
  BOOST_TEST(special > 100);
}

bool classically_special(int d, int m, int r) {
  return (r == 2 && m <= d && d <= 2 * m - 2) || (r == 3 && 3 * m <= 2 * d && d <= 2 * m - 2) ||
         (r == 5 && 2 * m <= d && 2 * d <= 5 * m - 2) ||
         (r == 6 && 12 * m <= 5 * d && 2 * d <= 5 * m - 2) ||
         (r == 7 && 21 * m <= 8 * d && 3 * d <= 8 * m - 2) ||
         (r == 8 && 48 * m <= 17 * d && 6 * d <= 17 * m - 2);
}

BOOST_AUTO_TEST_CASE(the_classical_list_of_special_plane_systems) {
  for (int m = 1; m <= 12; ++m) {
    for (int d = 0; d <= 4 * m; ++d) {
      for (int r = 1; r <= 12; ++r) {
        const Dimension found = dimension(PlaneSystem{d, {m, r}}, 1);
        BOOST_TEST(found.verdict() == (classically_special(d, m, r) ? "special" : "non-special"),
                   found.system);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(large_systems_need_little_memory) {
  const Scratch scratch;
  for (const char* system :
       {"L_3(500,500;8^17000)", "L_3(500,500;8^17410)", "L_3(500,500;8^900000)", "L(1000000;5^100)",
        "L_1000(5,10;8^500,7^1300)", "L_2(100000,9;8^27000)", "L_0(900000,900000;3^7)"}) {
    BOOST_TEST(scratch.run(std::string("hirz dim --json --max-memory 64M '") + system + "'", 0)
                   .json()["lower"] >= -1);
  }
}

BOOST_AUTO_TEST_CASE(bounds_that_do_not_meet_decide_nothing) {
  const Finished refused = Scratch().run("hirz dim --json --max-memory 4M 'L(136;43^10)'", 2);
  BOOST_TEST(refused.json()["verdict"] == "not-decided");
  BOOST_TEST(contains(refused.err, "--max-memory"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
