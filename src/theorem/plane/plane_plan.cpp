// With so few claims, the time goes into a few large matrices. So the first try at each uses
// reductions to take most points away. Every number that was found by experiment is in tuning.hpp.
#include "theorem/plane/plane_plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "algebra/elimination/square_set.hpp"
#include "base/limits.hpp"
#include "base/threads.hpp"
#include "geometry/reduce.hpp"
#include "theorem/periodic/finite_ranks.hpp"
#include "theorem/plane/tuning.hpp"
#include "theorem/sweep/sweep.hpp"

namespace hirz {
namespace {

// The plane has no a to leave out, so its claim starts at the first degree that holds the core.
Claim plane_window(int m, int core_height) {
  Claim claim = window_with_core(m, 1, 0, core_height, 1);
  claim.b_min = claim.b_whole();
  claim.a_min.clear();
  return claim;
}

std::vector<FiniteCases> degrees_between(int first, int end) {
  std::vector<FiniteCases> cases;
  for (int degree = first; degree < end; ++degree) cases.push_back({1, degree, 0, 0});
  return cases;
}

}  // namespace

// The last band has the largest matrix: that of the degree just below the window.
double PlanePlan::bytes_of_task() const {
  const int height = plane_tuning::first_core_height(m()) + m() / 6;
  const std::int64_t points =
      conditions(height) / conditions(m()) - plane_tuning::reductions_in_band.back();
  return generator_bytes(height, static_cast<double>(points * conditions(m()))) +
         postponed_bytes(height);
}

// No curve of a degree below m has a point of multiplicity m.
std::vector<ClaimWork> PlanePlan::units() const {
  require_range("M", m(), 2, limits::plane_multiplicity);
  const Claim window = plane_window(m(), plane_tuning::first_core_height(m()));
  const double seconds =
      plane_tuning::claim_seconds(m(), window.core_height, rough_order(m(), window));
  return {{unit_name("window", window), {window}, {}, seconds},
          {unit_name("finite", window),
           {},
           degrees_between(m(), window.b_min),
           plane_tuning::finite_share * seconds}};
}

// Two units would keep only two cores busy, so the degrees are split into their bands.
std::vector<ClaimWork> PlanePlan::batches_of(const std::vector<ClaimWork>& units,
                                             Batching /*batching*/) const {
  std::vector<ClaimWork> batches;
  for (const ClaimWork& unit : units) {
    if (!unit.claims.empty())
      batches.push_back({unit.name, unit.claims, {}, unit.seconds * plane_tuning::share_of_window});
    std::map<int, std::vector<FiniteCases>> bands;
    for (const FiniteCases& degree : unit.cases) bands[group_of(degree)].push_back(degree);
    for (const auto& [band, cases] : bands)
      batches.push_back({fmt::format("{}/{}", unit.name, band),
                         {},
                         cases,
                         unit.seconds * plane_tuning::shares_of_bands.at(band)});
  }
  return batches;
}

Claim PlanePlan::next_guess(const Claim& failed) const {
  return plane_window(m(), plane_tuning::next_core_height(m(), failed.core_height));
}

ClaimWork PlanePlan::left_over(const Claim& first, const Claim& passed) const {
  return {{}, {}, degrees_between(first.b_min, passed.b_min)};
}

std::vector<DiagramList> PlanePlan::tails_of(std::span<const Claim> claims) const {
  std::vector<Claim> swept;
  for (const Claim& claim : claims) swept.push_back(with_coprime_top(m(), claim));
  return sweep(m(), swept, RangeOfA::only_zero);
}

// A diagram is good if a reduction of it is, and a reduced one has a much smaller matrix.
DiagramList PlanePlan::left_by_shortcut(const Diagram& core, const DiagramList& tails,
                                        Random& random) const {
  DiagramList left;
  std::map<Diagram, std::vector<std::size_t>> origins;  // of each reduced square
  for (std::size_t i = 0; i < tails.size(); ++i) {
    Diagram square = joined({core, tails[i]});
    for (std::int64_t points = cells(square) / conditions(m()); points > plane_tuning::points_kept;
         --points)
      reduce_by_rows(m(), square);
    origins[std::move(square)].push_back(i);
  }
  std::vector<MonomialSpace> squares;
  std::vector<const std::vector<std::size_t>*> owners;
  for (const auto& [square, indices] : origins) {
    std::optional<MonomialSpace> rows = MonomialSpace::of_layers(square);
    if (!rows) return tails;
    squares.push_back(std::move(*rows));
    owners.push_back(&indices);
  }
  for (int attempt = 0; attempt < plane_tuning::cheap_tries; ++attempt) {
    const std::vector<std::size_t> unproved = unproved_squares(
        m(), squares, {.attempt = attempt, .first_on_axis = true, .threads = thread_count()},
        random);
    for (std::size_t i = 0; i < unproved.size(); ++i) {
      std::swap(squares[i], squares[unproved[i]]);
      owners[i] = owners[unproved[i]];
    }
    squares.resize(unproved.size());
    owners.resize(unproved.size());
  }
  for (const std::vector<std::size_t>* indices : owners) {
    for (const std::size_t i : *indices) left.push_back(tails[i]);
  }
  return left;
}

int PlanePlan::group_of(const FiniteCases& cases) const {
  return plane_tuning::band_of_degree(m(), cases.b);
}

// The first tries take the cheap way, which can leave a bound too high.
std::vector<RankDefects> PlanePlan::defects_of(const std::vector<FiniteCases>& group, int attempt,
                                               Random& random) const {
  const bool cheap = attempt < plane_tuning::cheap_tries;
  return rank_defects(
      m(), group, {.attempt = attempt, .first_on_axis = cheap, .threads = thread_count()},
      cheap ? plane_tuning::reductions_in_band.at(group_of(group.front())) : 0, random);
}

}  // namespace hirz
