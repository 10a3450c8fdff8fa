#include <set>

#include "geometry/reduce.hpp"
#include "support/mathematics.hpp"
#include "theorem/periodic/claim_ranks.hpp"
#include "theorem/periodic/claim_search.hpp"
#include "theorem/periodic/planner.hpp"
#include "theorem/surfaces/surface_plan.hpp"
#include "theorem/surfaces/tuning.hpp"
#include "theorem/sweep/sweep.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(theorem_periodic)

using Cells = std::vector<std::pair<int, int>>;

// Any set of cells: the rows of the plain matrix of a rectangle, which are ordered by x + y, then
// y.
std::size_t plain_rank(const Cells& cells, int side, int m, int r, Random& random) {
  constexpr std::uint64_t prime = (std::uint64_t{1} << 61U) - 1;
  std::vector<ResiduePoint> points(r);
  for (ResiduePoint& point : points) point = {random.below(prime), random.below(prime), m};
  const LiteralMatrix all = i_matrix(repeated(side, side), points, prime);
  LiteralMatrix part{cells.size(), all.columns, prime, {}};
  Cells order;
  for (int cell = 0; cell < side * side; ++cell)
    order.emplace_back(cell / side + cell % side, cell % side);
  std::ranges::sort(order);
  for (const auto& [x, y] : cells) {
    const auto row = std::ranges::find(order, std::pair{x + y, y}) - order.begin();
    std::copy_n(all.entries.begin() + row * all.columns, all.columns,
                std::back_inserter(part.entries));
  }
  return flint_rank(part);
}

BOOST_AUTO_TEST_CASE(the_split_inequality_holds_for_random_cells_and_lines) {
  int strict = 0;
  int tight = 0;
  for_seeds(300, [&](Random& random) {
    constexpr int side = 7;
    const int m = random.between(1, 4);
    const int wx = random.between(-4, 4);
    const int wy = random.between(-4, 4);
    const int threshold = 3 * (wx + wy) + random.between(-4, 4);
    std::array<Cells, 3> parts;
    for (int cell = 0; cell < side * side; ++cell) {
      if (random.below(5) == 0) continue;
      parts[2].emplace_back(cell / side, cell % side);
      parts[wx * (cell / side) + wy * (cell % side) > threshold ? 1 : 0].push_back(parts[2].back());
    }
    const int most = 24 / static_cast<int>(conditions(m));
    const std::array r{random.between(0, most), random.between(0, most)};
    const std::size_t apart =
        plain_rank(parts[0], side, m, r[0], random) + plain_rank(parts[1], side, m, r[1], random);
    const std::size_t together = plain_rank(parts[2], side, m, r[0] + r[1], random);
    BOOST_TEST(together >= apart);
    ++(together > apart ? strict : tight);
  });
  BOOST_TEST((strict > 20 && tight > 20));
}

// The first `size` cells of a surface that is wide enough, in the order of layers, or for F_0 of
// the rectangle's columns, which then fall along its diagonals. Without the heights up to m.
Diagram first_cells(int m, const Claim& claim, int n, int b, std::int64_t size) {
  Diagram diagram;
  if (!claim.diagonal()) {
    diagram = surface_diagram(n, size, b, m);
    std::size_t x = 0;
    for (; size > diagram[x]; ++x) size -= diagram[x];
    diagram[x] = static_cast<Layer>(size);
    diagram.resize(x + 1);
    return diagram;
  }
  size += conditions(m);
  for (; size < std::int64_t{b} * (b + 1);) --b;
  diagram.resize(size / (b + 1) + b + 2);
  for (std::int64_t cell = 0; cell < size; ++cell) ++diagram[cell / (b + 1) + cell % (b + 1)];
  trim(diagram);
  return {diagram.begin() + m, diagram.end()};
}

// As docs/theorem.md does it: down by the period, to the two squares around it, and reduce.
void require_in_set(int m, const Claim& claim, RangeOfA range, const DiagramList& tails, int n,
                    int a, int b) {
  const std::int64_t c = conditions(m);
  for (; b > claim.b_max; b -= claim.period) {
    const std::int64_t lowest_rows =
        cells(surface_diagram(n, a + n * (b - claim.period + 1), claim.period - 1));
    BOOST_TEST(lowest_rows % c == 0);
    if (b - claim.period <= claim.b_max)
      require_in_set(m, claim, RangeOfA::from_least_on, tails, n, a + n * (b - claim.period + 1),
                     claim.period - 1);
  }
  const std::int64_t size = cells(surface_diagram(n, a, b, m)) - (claim.diagonal() ? c : 0);
  for (const std::int64_t square : {size / c * c, (size + c - 1) / c * c}) {
    Diagram diagram =
        first_cells(m, claim, n, range == RangeOfA::only_zero ? claim.b_max : b, square);
    for (int left = n; claim.n_step > 0 && left - m >= claim.core_layers; left -= m)
      diagram.erase(diagram.begin(), diagram.begin() + m);
    int landed = 0;
    for (const Diagram& core : cores_of(m, claim)) {
      if (core.size() > diagram.size() || !std::equal(core.begin(), core.end(), diagram.begin()))
        continue;
      Diagram tail(diagram.begin() + std::ssize(core), diagram.end());
      while (reduce_by_rows(m, tail)) {
      }
      landed += tails.find(tail) < tails.size() ? 1 : 0;
    }
    BOOST_TEST(landed == 1,
               "m = " << m << ", " << to_string(claim) << " misses " << n << "," << a << "," << b);
  }
}

BOOST_AUTO_TEST_CASE(concrete_surfaces_land_in_a_claimed_set) {
  for (const int m : {3, 4, 5}) {
    for (const Theorem& theorem : std::array<Theorem, 2>{SurfaceTheorem{m}, PlaneTheorem{m}}) {
      const bool plane = theorem.is<PlaneTheorem>();
      const RangeOfA range = plane ? RangeOfA::only_zero : RangeOfA::from_least_on;
      for (const Claim& claim : prove({theorem, 1}).claims) {
        const DiagramList tails = sweep(m, {&claim, 1}, range).front();
        for_seeds(plane ? 60 : 8, [&](Random& random) {
          const int n = claim.n + claim.n_step * (random.below(8) == 0 ? 21 : random.between(0, 2));
          const int b =
              random.below(3) == 0
                  ? claim.b_min
                  : random.between(claim.b_min, claim.b_max + (n > 60 ? 0 : 2 * claim.period));
          const int least = b < claim.b_whole() ? claim.a_min[b - claim.b_min] : (n == 0 ? b : 0);
          require_in_set(m, claim, range, tails, n,
                         least + (plane || random.below(3) == 0 ? 0 : random.between(0, 50)), b);
        });
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_search_goes_on_from_a_core_that_is_too_short) {
  const ProofOptions options{SurfaceTheorem{6}, 1};
  const SurfacePlan plan(6);
  const std::string_view kind = SurfaceTheorem::names.task_kind;
  Certificate certificate = empty_certificate(options);
  Random random(1);
  int too_short = 0;
  std::vector<ClaimWork> units = plan.units();
  for (auto unit = units.begin(); unit != units.end(); ++unit) {
    for (Claim& claim : unit->claims) {
      if (claim.n > 1 || claim.period == 0) claim.core_layers = 1;
      if (claim.period == 0) {
        claim.a_min = {least_a(6, claim, claim.b_min)};
        // The finite cases of a row follow it.
        unit[1].cases.at(0).a_max = claim.a_min[0] - 1;
      }
      too_short += claims_hold(plan, Method::shared, {&claim, 1}, random).front() ? 0 : 1;
    }
  }
  for (const ClaimWork& work : plan.batches_of(units, Batching::coarse))
    add_lists_from_json(certificate, Json::parse(execute_task(claim_task(kind, options, work, 0))));
  certificate.sort();
  BOOST_TEST(too_short > 30);
  BOOST_TEST((certificate.special == prove(options).special));
  BOOST_TEST(complaint_about(certificate_text(certificate)) == "no error");

  Claim hopeless = surface_tuning::first_row(6, 0, 8);
  hopeless.core_layers = 2;
  BOOST_TEST(
      contains(execute_task(claim_task(kind, {options.theorem, 1, 2}, {"row", {hopeless}, {}}, 0)),
               "the search for n=0, b=8 did not end"));
}

BOOST_AUTO_TEST_CASE(batches_and_single_units_give_one_certificate) {
  for (const Theorem& theorem : {Theorem(SurfaceTheorem{7}), Theorem(PlaneTheorem{23})}) {
    ProofOptions options{theorem, 1};
    const std::string batched = certificate_text(prove(options));
    for (const Batching batching : {Batching::none, Batching::coarse}) {
      options.batching = batching;
      BOOST_TEST(certificate_text(prove(options)) == batched);
    }
    BOOST_TEST(complaint_about(batched, {1, 0, 0, {}, false}) == "no error");
  }
}

// Stored runs depend on these numbers: version 3 has the coarse batches, and version 5 the fine.
BOOST_AUTO_TEST_CASE(fine_batches_hold_the_same_claims_and_differ_only_for_a_large_m) {
  const auto count_batches = [](int m, Batching batching) {
    const SurfacePlan plan(m);
    const auto claims_in = [](const std::vector<ClaimWork>& works) {
      std::multiset<std::tuple<int, int, int>> claims;
      for (const ClaimWork& work : works) {
        for (const Claim& claim : work.claims) claims.emplace(claim.n, claim.b_min, claim.period);
      }
      return claims;
    };
    const std::vector<ClaimWork> batches = plan.batches_of(plan.units(), batching);
    BOOST_TEST((claims_in(batches) == claims_in(plan.units())));
    return batches.size();
  };
  BOOST_TEST(count_batches(24, Batching::coarse) == 132);
  BOOST_TEST(count_batches(24, Batching::fine) == 132);
  BOOST_TEST(count_batches(42, Batching::coarse) < 268);
  BOOST_TEST(count_batches(42, Batching::fine) == 268);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
