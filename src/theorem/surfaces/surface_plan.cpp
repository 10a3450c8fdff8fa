// Lists the claims and the finite cases, and joins those that can share their work. Every number
// that was found by experiment is in tuning.cpp.
#include "theorem/surfaces/surface_plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/limits.hpp"
#include "base/threads.hpp"
#include "theorem/periodic/finite_ranks.hpp"
#include "theorem/surfaces/tuning.hpp"
#include "theorem/sweep/sweep.hpp"

namespace hirz {
namespace {

// The a that a row leaves out. On F_0, a >= b is enough, by symmetry.
FiniteCases cases_before(const Claim& row) {
  return {row.n, row.b_min, row.n == 0 ? row.b_min : 0, row.a_min.at(0) - 1};
}

}  // namespace

std::vector<ClaimWork> SurfacePlan::units() const {
  using namespace surface_tuning;
  require_range("M", m(), 2, limits::surface_multiplicity);
  std::vector<ClaimWork> units;
  for (int n = 0; n < first_large_n(m()) + conditions(m()); ++n) {
    const Claim window = first_window(m(), n);
    for (int b = m() + 2; b < window.b_min; ++b) {
      const Claim row = first_row(m(), n, b);
      const double seconds = claim_seconds(m(), row);
      units.push_back({unit_name("row", row), {row}, {}, seconds});
      units.push_back({unit_name("finite", row), {}, {cases_before(row)}, finite_share * seconds});
    }
    units.push_back({unit_name("window", window), {window}, {}, claim_seconds(m(), window)});
  }
  return units;
}

// Rows of one b share an elimination, and so do finite cases. Windows of neighbouring n share their
// sweep too.
std::vector<ClaimWork> SurfacePlan::batches_of(const std::vector<ClaimWork>& units,
                                               Batching batching) const {
  using namespace surface_tuning;
  std::map<std::tuple<char, int, int, int>, std::vector<const ClaimWork*>> groups;
  for (const ClaimWork& unit : units) {
    const int b = unit.claims.empty() ? unit.cases[0].b : unit.claims[0].b_min;
    const bool window = !unit.claims.empty() && unit.claims[0].period > 0;
    const int group = window ? window_group(m(), unit.claims[0].n) : 0;
    const int part = window && batching == Batching::fine ? part_of_group(m(), unit.claims[0]) : 0;
    groups[{unit.name[0], b, group, part}].push_back(&unit);
  }
  std::vector<ClaimWork> batches;
  for (const auto& [key, group] : groups) {
    ClaimWork& batch = batches.emplace_back();
    batch.name = group[0]->name;
    if (group.size() > 1) batch.name += fmt::format("+{}", group.size() - 1);
    const bool of_windows = batch.name.starts_with("window");
    batch.seconds = of_windows ? 0 : group[0]->seconds * common_share;
    for (const ClaimWork* unit : group) {
      std::ranges::copy(unit->claims, std::back_inserter(batch.claims));
      std::ranges::copy(unit->cases, std::back_inserter(batch.cases));
      batch.seconds +=
          of_windows ? seconds_in_batch(m(), unit->claims[0]) : unit->seconds / row_speedup;
    }
  }
  return batches;
}

// The lowest b has the longest core.
double SurfacePlan::bytes_of_task() const {
  const Claim longest = surface_tuning::first_row(m(), 0, m() + 2);
  return surface_tuning::bytes_beside_matrix(m()) +
         generator_bytes(longest.core_height, rough_order(m(), longest));
}

Claim SurfacePlan::next_guess(const Claim& failed) const {
  return surface_tuning::next_claim(m(), failed);
}

// A longer core costs a claim its lowest b, its first n, or its smallest a.
ClaimWork SurfacePlan::left_over(const Claim& first, const Claim& passed) const {
  ClaimWork left;
  for (int b = first.b_min; b < passed.b_min; ++b) {
    left.claims.push_back(surface_tuning::first_row(m(), passed.n, b));
    left.cases.push_back(cases_before(left.claims.back()));
  }
  for (int n = first.n; n < passed.n; n += passed.n_step) {
    left.claims.push_back(surface_tuning::first_window(m(), n));
    left.claims.back().n_step = 0;
  }
  for (int b = passed.b_min; b < passed.b_whole(); ++b) {
    const int least = first.period == 0 ? first.a_min.at(0) : (passed.n == 0 ? b : 0);
    left.cases.push_back({passed.n, b, least, passed.a_min[b - passed.b_min] - 1});
  }
  return left;
}

std::vector<DiagramList> SurfacePlan::tails_of(std::span<const Claim> claims) const {
  return sweep(m(), claims, RangeOfA::from_least_on);
}

// There is none: the cores are already as short as they can be guessed.
DiagramList SurfacePlan::left_by_shortcut(const Diagram& /*core*/, const DiagramList& tails,
                                          Random& /*random*/) const {
  return tails;
}

int SurfacePlan::group_of(const FiniteCases& cases) const {
  return cases.b;
}

std::vector<RankDefects> SurfacePlan::defects_of(const std::vector<FiniteCases>& group, int attempt,
                                                 Random& random) const {
  return rank_defects(m(), group, {.attempt = attempt, .threads = thread_count()}, 0, random);
}

}  // namespace hirz
