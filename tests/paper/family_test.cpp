#include <set>

#include "paper/sets/h_tails.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(paper_family)

BOOST_AUTO_TEST_CASE(the_left_tails_of_the_papers_example) {
  DiagramList lefts = h_tails(5, 6);
  BOOST_TEST(spelled(lefts) == "0 6 6,6 6,6,6 6,6,6,6");
  lefts = atails(5, 7, 11, lefts);
  BOOST_TEST(spelled(lefts) == "5 6,4,3,1 7,4 7,6,4 7,7,6,3");
  lefts = ltails(5, 7, lefts);
  BOOST_TEST(lefts.size() == 53U);
  lefts = ltails(5, 8, lefts);
  BOOST_TEST(lefts.size() == 119U);
  BOOST_TEST((lefts == build({FamilyKind::setbign, 5, {11}}).lefts));
}

BOOST_AUTO_TEST_CASE(a_set_streams_each_diagram_once_and_in_order) {
  int with_repeats = 0;
  for_seeds(300, [&](Random& random) {
    const Product product{random_list(random, 8, 3, 1, 2),
                          joined({random_diagram(random, 2, 1, 2), diag("2")}),
                          random_list(random, 8, 3, 1, 3)};
    std::set<Diagram> expected;
    for (std::uint64_t pair = 0; pair < product.pairs(); ++pair)
      expected.insert(product.diagram(pair));
    std::vector<Diagram> streamed;
    const DiagramSet set(product);
    set.for_each(
        [&](DiagramView diagram) { streamed.emplace_back(diagram.begin(), diagram.end()); });
    BOOST_TEST((streamed == std::vector<Diagram>(expected.begin(), expected.end())));
    BOOST_TEST(set.size() == expected.size());
    with_repeats += expected.size() < product.pairs() ? 1 : 0;
  });
  BOOST_TEST(with_repeats > 50);
}

BOOST_AUTO_TEST_CASE(lists_sort_like_vectors) {
  for_seeds(50, [](Random& random) {
    const int tallest = random.between(0, 1) == 0 ? 2 : 65535;
    const Diagram shared = random_diagram(random, 40, 1, tallest);
    std::set<Diagram> expected;
    DiagramList list;
    for (int i = 0; i < 100; ++i) {
      const Diagram diagram = joined({shared, random_diagram(random, 5, tallest - 2, tallest)});
      expected.insert(diagram);
      list.push_back(diagram);
    }
    list.sort_unique();
    BOOST_REQUIRE(list.size() == expected.size());
    std::size_t index = 0;
    for (const Diagram& diagram : expected) BOOST_TEST(list.find(diagram) == index++);
  });
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
