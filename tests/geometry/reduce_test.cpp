#include "geometry/reduce.hpp"
#include "paper/sets/reductions.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(geometry_reduce)

BOOST_AUTO_TEST_CASE(reduction_by_rows_extends_the_papers) {
  int only_by_rows = 0;
  for_seeds(3000, [&](Random& random) {
    const int m = random.between(2, 6);
    const Diagram diagram = random_diagram(random, 9, 0, m + 3);
    Diagram papers = diagram;
    Diagram by_rows = diagram;
    const bool reducible = reduce(m, papers);
    const bool reducible_by_rows = reduce_by_rows(m, by_rows);

    // The definition, without the shortcut through reduce().
    Diagram plain = diagram;
    for (int row = 0; row < m; ++row) {
      int owed = m - row;
      for (std::size_t x = diagram.size(); x-- > 0;) {
        if (diagram[x] > row && owed-- > 0) --plain[x];
      }
    }
    trim(plain);
    BOOST_TEST(reducible_by_rows == (cells(diagram) - cells(plain) == conditions(m)));
    BOOST_TEST(by_rows == (reducible_by_rows ? plain : diagram));
    BOOST_TEST(papers == (reducible ? plain : diagram));
    only_by_rows += reducible_by_rows && !reducible ? 1 : 0;
  });
  BOOST_TEST(only_by_rows > 100);
}

BOOST_AUTO_TEST_CASE(no_reduction_lowers_the_dimension) {
  int special = 0;
  for_seeds(2000, [&](Random& random) {
    const int m = random.between(2, 4);
    const Diagram diagram = random_diagram(random, 12, 1, m + 1);
    Diagram reduced = diagram;
    if (!reduce_by_rows(m, reduced)) return;
    const std::int64_t r = cells(diagram) / conditions(m) + random.between(0, 1);
    const std::int64_t dimension = plain_dimension(diagram, {m, r}, random);
    BOOST_TEST(dimension <= plain_dimension(reduced, {m, r - 1}, random));
    BOOST_TEST(dimension == plain_dimension(reversed(diagram), {m, r}, random));
    special +=
        dimension > std::max<std::int64_t>(cells(diagram) - 1 - r * conditions(m), -1) ? 1 : 0;
  });
  BOOST_TEST(special > 10);
}

BOOST_AUTO_TEST_CASE(pushing_in_steps_equals_pushing_at_once) {
  for_seeds(200, [](Random& random) {
    const int m = random.between(2, 5);
    const Diagram layers = random_diagram(random, 11, 1, 2 * m);
    const DiagramList tails = random_list(random, 10, m, 1, 2 * m);
    DiagramList expected;
    for (const DiagramView tail : tails) {
      Diagram whole = joined({layers, tail});
      while (!layers.empty() && reduce_by_rows(m, whole)) {
      }
      expected.push_back(whole);
    }
    expected.sort_unique();
    BOOST_TEST(spelled(push_layers(m, layers, tails)) == spelled(expected));
  });
}

BOOST_AUTO_TEST_CASE(a_large_multiplicity_reduces_a_triangle) {
  Diagram triangle = reversed(staircase(1, 1, 200));
  BOOST_TEST(reduce(200, triangle));
  BOOST_TEST(triangle.empty());
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
