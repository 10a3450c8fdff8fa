#include <set>

#include "algebra/elimination/square_set.hpp"
#include "support/mathematics.hpp"
#include "theorem/periodic/claim_ranks.hpp"
#include "theorem/periodic/finite_ranks.hpp"
#include "theorem/plane/plane_plan.hpp"
#include "verify/finite_cases.hpp"
#include "verify/squares.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(theorem_ranks)

// Low heights make many of them special, so both answers occur. Their lengths and heights differ.
BOOST_AUTO_TEST_CASE(shared_squares_agree_with_plain_ranks) {
  int special = 0;
  int good = 0;
  for_seeds(60, [&](Random& random) {
    const int m = random.between(2, 5);
    std::vector<MonomialSpace> rows;
    std::vector<verify::Rows> good_rows;
    std::vector<verify::Rows> bad_rows;
    std::vector<std::size_t> expected;
    while (rows.size() < 12) {
      const Diagram core =
          joined({repeated(m + 1, random.between(1, 6)), repeated(m + 2, random.between(0, 6))});
      Diagram tail = random_diagram(random, m + 2, 1, core.back() + 1);
      std::ranges::sort(tail, std::greater());
      const Diagram diagram = joined({repeated(m, random.between(0, 2)), core, tail});
      if (cells(diagram) % conditions(m) != 0) continue;
      const bool is_good =
          plain_dimension(diagram, {m, cells(diagram) / conditions(m)}, random) == -1;
      if (!is_good) expected.push_back(rows.size());
      ++(is_good ? good : special);
      rows.push_back(MonomialSpace::of_layers(diagram, random.between(0, 2)).value());
      (is_good ? good_rows : bad_rows)
          .push_back(
              verify::rows_of({diagram.begin(), diagram.end()}, random.between(0, 2)).value());
    }
    std::vector<std::size_t> always = unproved_squares(m, rows, {0}, random);
    const std::vector<std::size_t> again = unproved_squares(m, rows, {1}, random);
    BOOST_TEST((std::ranges::includes(always, expected) && std::ranges::includes(again, expected)));
    std::erase_if(always, [&](std::size_t i) { return std::ranges::count(again, i) == 0; });
    BOOST_TEST(always == expected);
    BOOST_TEST(verify::unproved_squares(m, good_rows, false, 3, random).empty());
    for (const verify::Rows& bad : bad_rows) {
      good_rows.push_back(bad);
      BOOST_TEST((verify::unproved_squares(m, good_rows, false, 3, random) ==
                  std::vector{good_rows.size() - 1}));
      good_rows.pop_back();
    }
  });
  BOOST_TEST((special > 50 && good > 50));
}

// Rectangles with a few more cells in front, as the rows of a surface have them. For b = m + 1 many
// are special, however long. Enough points make a second chance, which must not hide those.
BOOST_AUTO_TEST_CASE(a_spare_point_and_threads_prove_no_special_square) {
  std::array<int, 2> seen{};
  for_seeds(4, [&](Random& random) {
    const int m = random.between(3, 4);
    std::vector<MonomialSpace> rows;
    std::vector<std::size_t> expected;
    while (rows.size() < 16) {
      const Diagram diagram = joined({repeated(m + 1, random.between(0, 40)),
                                      repeated(m + 2, random.below(2) * random.between(0, 50)),
                                      repeated(random.between(1, m + 1), 1)});
      const Diagram low = joined({repeated(m - 1, random.below(2) * 30), diagram});
      if (cells(low) % conditions(m) != 0) continue;
      const bool is_good = plain_dimension(low, {m, cells(low) / conditions(m)}, random) == -1;
      if (!is_good) expected.push_back(rows.size());
      ++seen.at(is_good ? 0 : 1);
      rows.push_back(MonomialSpace::of_layers(low).value());
    }
    const std::uint64_t seed = random.next();
    const auto unproved = [&](int threads) {
      Random same(seed);
      return unproved_squares(m, rows, {.threads = threads}, same);
    };
    BOOST_TEST(unproved(1) == expected);
    BOOST_TEST(unproved(3) == expected);
  });
  BOOST_TEST((seen[0] > 10 && seen[1] > 10), seen[0] << " and " << seen[1]);
}

// With one try, about one square in p fails by bad luck. Here there are over three times as many.
BOOST_AUTO_TEST_CASE(a_spare_point_makes_up_for_bad_luck) {
  constexpr int m = 3;
  Random random(1);
  std::set<MonomialSpace> distinct;
  while (distinct.size() < 25'000) {
    Diagram tail = random_diagram(random, 12, 1, 12);
    std::ranges::sort(tail, std::greater());
    const Diagram diagram = joined({repeated(12, 12), tail});
    if (cells(diagram) % conditions(m) == 0)
      distinct.insert(MonomialSpace::of_layers(diagram).value());
  }
  BOOST_TEST(unproved_squares(m, {distinct.begin(), distinct.end()}, {}, random).empty());
}

// At this size a point, and the missing cells, fill several blocks.
BOOST_AUTO_TEST_CASE(the_prover_and_the_verifier_agree_on_large_squares) {
  constexpr int m = 46;
  Random random(1);
  std::set<bool> answers;
  for (const int height : {2 * m, 3 * m + 2}) {
    verify::Claims theirs;
    theirs.theorem = {m, verify::Setting::plane};
    theirs.periodic = {{1, 0, height, height + 9, {}, 0, height, 1}};
    const std::string complaint =
        error_of(Exit::not_decided, [&] { verify::check_sets(theirs, 0, random); });
    const Claim ours{1, 0, height, height + 9, {}, 0, height, 1};
    const bool holds = claims_hold(PlanePlan(m), Method::shared, {&ours, 1}, random).front();
    BOOST_TEST((complaint == "no error") == holds, complaint);
    answers.insert(holds);
  }
  BOOST_TEST(answers.size() == 2U);
}

BOOST_AUTO_TEST_CASE(finite_cases_of_many_n_agree_with_plain_ranks) {
  int special = 0;
  for_seeds(12, [&](Random& random) {
    verify::Claims theirs;
    const int m = theirs.theorem.m = random.between(4, 5);
    const int b = m + random.between(2, 3);
    std::vector<FiniteCases> cases;
    std::vector<RankDefects> expected;
    for (int n = random.between(0, 1); n < 6; n += random.between(1, 3)) {
      const int a_min = random.between(0, 3) + (n == 0 ? b : 0);
      cases.push_back({n, b, a_min, a_min + random.between(0, 3)});
      theirs.finite.push_back({n, b, a_min, cases.back().a_max});
      for (int a = a_min; a <= cases.back().a_max; ++a) {
        RankDefects& defects = expected.emplace_back();
        for (std::int64_t r = n + 1, dim = 0; dim >= 0; ++r) {
          dim = plain_dimension(surface_diagram(n, a, b), {m, r}, random);
          const std::int64_t edim = expected_dimension(SurfaceSystem{n, a, b, {m, r}});
          if (dim == edim) continue;
          defects[r] = dim;
          theirs.special.push_back({n, a, b, static_cast<int>(r), edim, dim, 0, ""});
        }
      }
    }
    std::vector<RankDefects> found = rank_defects(m, cases, {0}, 0, random);
    const std::vector<RankDefects> again = rank_defects(m, cases, {1}, 0, random);
    for (std::size_t i = 0; i < found.size(); ++i) keep_common_defects(found[i], again[i]);
    BOOST_TEST((found == expected));
    const auto complaint = [&] {
      return error_of(Exit::not_decided, [&] { verify::check_finite(theirs, random); });
    };
    BOOST_TEST(complaint() == "no error");
    if (theirs.special.empty()) return;
    ++special;
    theirs.special.erase(theirs.special.begin() +
                         random.between(0, static_cast<int>(theirs.special.size()) - 1));
    BOOST_TEST(contains(complaint(), "is not listed as special"));
  });
  BOOST_TEST(special > 5);
}

// The cheap try in the plane must not hide a special system.
BOOST_AUTO_TEST_CASE(each_special_plane_system_is_missed_when_it_is_left_out) {
  const verify::Claims whole =
      verify::check_without_ranks(certificate_text(prove({PlaneTheorem{17}, 1})));
  BOOST_TEST(whole.special.size() > 30U);
  Random random(1);
  for (std::ptrdiff_t i = 0; i < std::ssize(whole.special); ++i) {
    verify::Claims claims = whole;
    claims.special.erase(claims.special.begin() + i);
    BOOST_TEST(contains(error_of(Exit::not_decided, [&] { verify::check_finite(claims, random); }),
                        "is not listed as special"));
  }
}

BOOST_AUTO_TEST_CASE(every_instruction_set_and_the_plain_matrix_give_the_same_dimensions) {
  for_seeds(25, [](Random& random) {
    Diagram diagram = random_diagram(random, 4, 1, 70);
    std::ranges::sort(diagram);
    diagram =
        joined({diagram,
                reversed(staircase(1, 1, diagram.empty() ? 3 : std::min<int>(diagram.back(), 9)))});
    std::vector<int> multiplicities;
    Multiplicities points;
    while (points.total_conditions() < cells(diagram))
      points.add(multiplicities.emplace_back(random.between(1, 8)));
    std::set<std::int64_t> found;
    for (const Kernel& chosen : available_kernels()) {
      select_kernel(chosen.name);
      Random same(7);
      Generators state(MonomialSpace::of_layers(diagram).value(), multiplicities, same);
      state.impose({static_cast<std::uint32_t>(multiplicities.size())});
      found.insert(state.dimension() - 1);
    }
    select_kernel(available_kernels().front().name);
    BOOST_TEST((found == std::set{plain_dimension(diagram, points, random)}), to_string(diagram));
  });
}

// A multiplicity above max_products takes a level in two steps. Two such points leave their line.
BOOST_AUTO_TEST_CASE(threads_change_no_room) {
  constexpr int m = 140;
  const MonomialSpace rows = MonomialSpace::of_layers(staircase(1, 1, m + 11)).value();
  std::set<std::vector<std::int64_t>> rooms;
  for (const int threads : {1, 3}) {
    Random random(1);
    Generators state(rows, std::array{m, m}, random, {.threads = threads});
    state.impose({2});
    BOOST_TEST(state.dimension() == 11 * 11);
    rooms.insert(state.rooms());
  }
  BOOST_TEST(rooms.size() == 1U);
  Random random(1);
  verify::Rows theirs;
  for (int y = 0; y < m + 11; ++y) theirs.push_back({y, m + 11});
  verify::Generators space({{m, m}}, theirs, {}, random);
  space.impose([](const verify::Condition& /*any*/) { return true; });
  BOOST_TEST(space.dimension() == 11 * 11);
}

// The conic through five points, m times, is all that the degree 2m has. A wrong value would lose
// it. The size takes several products for one sum, and several batches for one point.
BOOST_AUTO_TEST_CASE(a_large_special_system_keeps_its_curve_when_work_is_put_off) {
  constexpr int m = 80;
  const std::vector<int> points(5, m);
  const MonomialSpace rows = MonomialSpace::of_layers(staircase(1, 1, 2 * m + 1)).value();
  Random random(1);
  Generators state(rows, points, random, {.postponed_orders = 9});
  state.impose({5});
  BOOST_TEST(state.dimension() == 1);
  verify::Rows theirs;
  for (int y = 0; y <= 2 * m; ++y) theirs.push_back({y, 2 * m + 1});
  verify::Generators space({points}, theirs, {}, random);
  space.force_postponing(9);
  space.impose([](const verify::Condition& /*any*/) { return true; });
  BOOST_TEST(space.dimension() == 1);
}

// With the largest words and factors, where a sum is nearest to its limit.
BOOST_AUTO_TEST_CASE(the_verifiers_arithmetic_is_exact_on_every_instruction_set) {
  constexpr int prime = 7297;
  constexpr std::size_t width = 544;
  for_seeds(6, [](Random& random) {
    const std::size_t depth =
        random.below(2) == 0 ? verify::most_sources : 2 * random.between(1, 9);
    const std::size_t count = random.between(1, 19);
    const bool extreme = random.below(2) == 0;
    const auto draw = [&](int most) {
      return static_cast<verify::Word>(extreme ? most - random.between(0, 1)
                                               : random.between(-most, most));
    };
    verify::Words start((depth + count + 1) * width);
    for (verify::Word& word : start) word = draw(prime / 2 + 384);
    for (std::size_t j = 0; j < width; ++j)
      start[j] = static_cast<verify::Word>(j == 0 ? 0 : random.below(2));
    std::vector<verify::Word> factors(depth * count);
    for (verify::Word& factor : factors) factor = draw(prime / 2 + 384);
    for (const verify::RowArithmetic& arithmetic : verify::row_arithmetics()) {
      verify::Words words = start;
      std::vector<verify::Word*> rows;
      for (std::size_t i = 1; i <= depth + count; ++i) rows.push_back(&words[i * width]);
      arithmetic.add_products(prime, std::span(rows).first(depth), std::span(rows).last(count),
                              {factors.data(), depth}, width);
      arithmetic.shift_rows(prime, std::span(rows).first(depth), 1 - prime, words.data(), width);
      int wrong = 0;
      for (std::size_t at = width; at < words.size(); ++at) {
        const std::size_t row = at / width - 1;
        std::int64_t exact = start[at];
        if (row < depth)
          exact = exact * (1 - prime) + std::int64_t{start[at % width]} * start[at - 1];
        for (std::size_t k = 0; k < depth && row >= depth; ++k)
          exact += std::int64_t{factors[(row - depth) * depth + k]} *
                   start[(k + 1) * width + at % width];
        wrong += (exact - words[at]) % prime != 0 || std::abs(words[at]) > prime / 2 + 384 ? 1 : 0;
      }
      BOOST_TEST(wrong == 0);
    }
  });
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
