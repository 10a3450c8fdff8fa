#include <map>

#include "paper/check/ch.hpp"
#include "paper/sets/reductions.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(paper_round)

// A round as the paper has it: red, check and redout on the set written out.
RoundResult plain_round(int m, int reductions, const DiagramSet& set, Random& random) {
  const DiagramList reduced = red(m, reductions, set);
  const auto bad = undecided_pairs({m, 1, 0, Method::literal}, as_product(reduced), random);
  DiagramList good;
  for (std::size_t i = 0; i < reduced.size(); ++i) {
    if (!std::ranges::binary_search(bad, i)) good.push_back(reduced[i]);
  }
  const DiagramList left = redout(m, reductions, set, good);
  return {{set.size(), set.size() - redout(m, reductions, set, reduced).size(), reduced.size(),
           good.size(), left.size()},
          left};
}

BOOST_AUTO_TEST_CASE(chunks_and_shards_add_up_to_the_papers_round) {
  std::uint64_t merged = 0;
  for_seeds(60, [&](Random& random) {
    const int m = random.between(2, 3);
    const Product product{random_list(random, random.between(1, 6), m, m, m + 2),
                          repeated(m + 2, random.between(1, 12)),
                          random_list(random, 10, m, 1, m + 3)};
    const DiagramSet set(product);
    const int reductions = random.between(0, 9);
    const RoundResult expected = plain_round(m, reductions, set, random);
    const int shards = random.between(1, 3);
    RoundResult sum;
    for (int index = 0; index < shards; ++index) {
      const RoundResult part = run_round(run_locally, "test", set, {m, 6, 1, Method::shared},
                                         reductions, {index, shards});
      sum.counts += part.counts;
      sum.undecided.append(part.undecided);
    }
    sum.undecided.sort_unique();
    BOOST_TEST((sum.counts == expected.counts));
    BOOST_TEST(spelled(sum.undecided) == spelled(expected.undecided));
    merged += expected.counts.reducible - expected.counts.distinct;
  });
  BOOST_TEST(merged > 50U);
}

BOOST_AUTO_TEST_CASE(any_reductions_leave_exactly_the_special_diagrams) {
  const CheckOptions options{4, 0, 1, Method::shared};
  for (const Family& family :
       {Family{FamilyKind::setbign, 4, {4}}, Family{FamilyKind::setbignb, 4, {13, 6}}}) {
    const Product set = build(family);
    const DiagramList direct = ch(run_locally, options, set, {}).undecided;
    BOOST_TEST(!direct.empty());
    for (const Reductions reductions : {Reductions{2, 0}, Reductions{0, 3}, Reductions{4, 4},
                                        Reductions{500, 500}, choose_reductions(options, set)}) {
      BOOST_TEST(spelled(ch(run_locally, options, set, reductions).undecided) == spelled(direct));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_long_core_is_reduced_without_being_asked) {
  BOOST_TEST(
      choose_reductions({5, 0, 1, Method::shared}, build({FamilyKind::setbign, 5, {100}})).forward >
      30);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
