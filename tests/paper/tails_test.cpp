#include "geometry/reduce.hpp"
#include "paper/sets/h_tails.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(paper_tails)

BOOST_AUTO_TEST_CASE(the_counts_are_the_known_ones) {
  const std::vector<std::size_t> counts{4, 13, 44, 147, 483, 1543, 4850, 14978, 45791, 138575};
  for (int m = 2; m <= 11; ++m) {
    const Tails found = tails(m, {repeated(2 * m - 1, m), m - 1});
    BOOST_TEST(found.diagrams.size() == counts[m - 2]);
    BOOST_TEST(!found.has_hole);
  }
}

BOOST_AUTO_TEST_CASE(the_fast_search_equals_the_papers_on_any_start) {
  for_seeds(500, [](Random& random) {
    const int m = random.between(2, 4);
    const int lowest = random.between(0, 2 * m);
    SymbolicDiagram start{Diagram(m), random.between(0, m - 1)};
    for (Layer& layer : start.layers)
      layer = static_cast<Layer>(random.between(lowest, lowest + m + 1));
    if (start.layers.back() == 0) return;
    BOOST_TEST((symb_reduce(m, start) == symb_reduce_literal(m, start)));
    const std::string expected = spelled(tails_literal(m, start));
    BOOST_TEST(spelled(tails(m, start).diagrams) == expected);

    DiagramList parts;
    bool has_hole = false;
    for (int part = 0; part < 3; ++part) {
      const Tails found = tails(m, start, {part, 3});
      parts.append(found.diagrams);
      has_hole = has_hole || found.has_hole;
    }
    BOOST_TEST(has_hole == tails(m, start).has_hole);
    const std::size_t with_repeats = parts.size();
    parts.sort_unique();
    BOOST_TEST(parts.size() == with_repeats);
    BOOST_TEST(spelled(parts) == expected);
  });
  const SymbolicDiagram tall{staircase(13, 1, 6), 5};
  BOOST_TEST((tails(6, tall).diagrams == tails_literal(6, tall)));
}

BOOST_AUTO_TEST_CASE(narrow_parts_add_up_to_the_whole) {
  for (const int count : {2, 11, 36}) {
    const SymbolicDiagram start{staircase(19, 1, 8), 7};
    DiagramList parts;
    for (int part = 0; part < count; ++part) parts.append(tails(8, start, {part, count}).diagrams);
    parts.sort_unique();
    BOOST_TEST((parts == tails(8, start).diagrams));
  }
}

BOOST_AUTO_TEST_CASE(a_stuck_case_that_can_occur_is_a_hole_in_some_part) {
  BOOST_TEST(tails(3, {diag("2,2,7"), 2}).has_hole);
  bool found = false;
  for (int part = 0; part < 4; ++part)
    found = found || tails(3, {diag("4,4,5"), 2}, {part, 4}).has_hole;
  BOOST_TEST(found);
}

BOOST_AUTO_TEST_CASE(atails_by_table_equals_the_papers) {
  int errors = 0;
  for_seeds(300, [&](Random& random) {
    const int m = random.between(2, 5);
    const int h = random.between(m + 1, 2 * m);
    const int n = random.between(1, 30);
    const DiagramList starts = random_list(random, 3, m - 1, 1, h + 1);
    DiagramList expected;
    bool stuck = false;
    for (const DiagramView start : starts) {
      Diagram whole = joined({repeated(h, n), start});
      top_reduce(m, whole);
      stuck = stuck || std::cmp_greater_equal(nonzero_layers(whole), m);
      expected.push_back(whole);
    }
    expected.sort_unique();
    if (stuck) {
      ++errors;
      BOOST_TEST(contains(error_of(Exit::not_decided, [&] { atails(m, h, n, starts); }),
                          "stops too early"));
    } else {
      BOOST_TEST(spelled(atails(m, h, n, starts)) == spelled(expected));
    }
  });
  BOOST_TEST(errors > 10);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
