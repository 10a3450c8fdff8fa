#include "algebra/elimination/generators.hpp"
#include "support/mathematics.hpp"
#include "verify/generators.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(algebra_postponing)

namespace {

using Rooms = std::vector<std::vector<std::int64_t>>;

// Rows, the cells that they come to lack on the left and on the right, and points.
struct Problem {
  MonomialSpace rows;
  ConditionCounts cells;
  std::vector<int> multiplicities;
};

// Few rows, or rows of unequal lengths, make many of them special.
Problem draw_problem(Random& random) {
  constexpr int most_rows = 40;
  constexpr int most_m = 30;
  Problem problem;
  const int height = random.between(1, most_rows);
  const int length = random.between(8, 3 * most_m);
  std::vector<RowSpan> rows;
  problem.cells.resize(1 + 2 * height);
  for (int y = 0; y < height; ++y) {
    const int begin = random.between(0, length - 7);
    rows.push_back({begin, length});
    problem.cells[1 + y] = random.between(0, (length - begin) / 2);
    problem.cells[1 + height + y] = random.between(0, 3);
  }
  problem.rows = MonomialSpace(rows);
  problem.multiplicities.resize(random.between(1, 5));
  for (int& m : problem.multiplicities) m = random.between(1, most_m);
  return problem;
}

// The rooms after each point, and then without the cells. They decide every dimension.
Rooms provers_rooms(const Problem& problem, std::uint64_t seed, const GeneratorOptions& options) {
  Random random(seed);
  Generators state(problem.rows, problem.multiplicities, random, options, problem.cells);
  Rooms rooms;
  ConditionCounts half = problem.cells;
  for (std::uint32_t& count : half) count /= 2;
  for (half[0] = 0; half[0] <= problem.multiplicities.size(); ++half[0]) {
    state.impose(half);
    Generators cut = state.limited_to(problem.cells);
    cut.impose(problem.cells);
    rooms.insert(rooms.end(), {state.rooms(), cut.rooms()});
  }
  return rooms;
}

Rooms verifiers_rooms(const Problem& problem, std::uint64_t seed, int orders) {
  verify::Rows rows;
  verify::Rows lacking;
  for (std::size_t y = 0; y < problem.rows.height(); ++y) {
    rows.push_back(
        {static_cast<int>(problem.rows[y].begin), static_cast<int>(problem.rows[y].end)});
    lacking.push_back({static_cast<int>(problem.cells[1 + y]),
                       static_cast<int>(problem.cells[1 + problem.rows.height() + y])});
  }
  Random random(seed);
  verify::Generators space({problem.multiplicities, seed % 2 == 0}, rows, lacking, random);
  space.force_postponing(orders);
  const auto is_cell = [](const verify::Condition& c) {
    return c.kind != verify::Condition::Kind::point;
  };
  Rooms rooms;
  for (int points = 0; points <= std::ssize(problem.multiplicities); ++points) {
    space.impose([&](const verify::Condition& c) {
      return is_cell(c) ? c.order < c.which % 3 : c.which < points;
    });
    verify::Generators cut = space.keeping(is_cell);
    cut.impose(is_cell);
    for (const verify::Generators* one : {&space, &cut})
      rooms.emplace_back(one->rooms().begin(), one->rooms().end());
  }
  return rooms;
}

}  // namespace

BOOST_AUTO_TEST_CASE(no_room_changes_in_either_program) {
  for_seeds(20, [](Random& random) {
    const Problem problem = draw_problem(random);
    const std::uint64_t seed = random.below(1000);
    const int orders = random.between(2, 30);
    GeneratorOptions options{.first_on_axis = seed % 2 == 0, .postponed_orders = 0};
    const Rooms plain = provers_rooms(problem, seed, options);
    options.postponed_orders = orders;
    options.threads = random.between(1, 2);
    select_kernel(available_kernels()[random.below(available_kernels().size())].name);
    BOOST_TEST((provers_rooms(problem, seed, options) == plain));
    select_kernel(available_kernels().front().name);
    BOOST_TEST((verifiers_rooms(problem, seed, orders) == verifiers_rooms(problem, seed, 0)));
  });
}

// The rows are few and long, and so often special. A slab has over a thousand conditions.
BOOST_AUTO_TEST_CASE(no_room_changes_when_distant_points_wait) {
  int waited = 0;
  for_seeds(12, [&](Random& random) {
    Problem problem = draw_problem(random);
    const int most_m = random.between(8, 30);
    std::int64_t total = 0;
    for (problem.multiplicities.clear(); total < 5000;)
      total += conditions(problem.multiplicities.emplace_back(random.between(most_m / 2, most_m)));
    std::vector<RowSpan> rows = problem.rows.rows();
    for (RowSpan& row : rows) row.end += total / std::ssize(rows);
    problem.rows = MonomialSpace(rows);
    const std::uint64_t seed = random.below(1000);
    const auto rooms_and_work = [&](std::size_t slabs, int threads) {
      const GeneratorOptions options{.first_on_axis = seed % 2 == 0,
                                     .threads = threads,
                                     .postponed_orders = 0,
                                     .slabs_before_waiting = slabs};
      Rooms rooms = provers_rooms(problem, seed, options);
      // A copy that wants a point which is still waiting.
      Random same(seed);
      Generators state(problem.rows, problem.multiplicities, same, options);
      const ConditionCounts all{static_cast<std::uint32_t>(problem.multiplicities.size())};
      state.impose({all[0] / 3});
      Generators copy = state.limited_to(all);
      copy.impose(all);
      rooms.push_back(copy.rooms());
      return std::pair(rooms, state.multiply_adds());
    };
    const auto [plain, plain_work] = rooms_and_work(1000, 1);
    select_kernel(available_kernels()[random.below(available_kernels().size())].name);
    const auto [found, work] = rooms_and_work(random.below(2), random.between(1, 3));
    select_kernel(available_kernels().front().name);
    BOOST_TEST((found == plain));
    waited += work < plain_work ? 1 : 0;
  });
  BOOST_TEST(waited > 8);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
