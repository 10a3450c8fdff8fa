// One elimination serves every r, since the columns stand point by point.
#include "paper/check/finalnba.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "geometry/system.hpp"

namespace hirz {
namespace {

std::vector<std::int64_t> finalnba_literal(const CheckOptions& options, const Diagram& diagram,
                                           Random& random) {
  std::vector<std::int64_t> doubtful;
  const std::int64_t middle = cells(diagram) / conditions(options.m);
  for (std::int64_t r = middle; !ns(options, r, diagram, random); --r) doubtful.push_back(r);
  for (std::int64_t r = middle + 1; !ns(options, r, diagram, random); ++r) doubtful.push_back(r);
  std::ranges::sort(doubtful);
  return doubtful;
}

}  // namespace

std::vector<RankDefects> defects_for_each_a(int m, int n, int b, int a_min, int a_max,
                                            const PrimeField& field, Random& random) {
  // The layers of heights 1 to m take up exactly n points.
  const bool cut = b >= m;
  const std::int64_t cut_points = cut ? n : 0;
  const Diagram diagram = surface_diagram(n, a_max, b, cut ? m : 0);
  const std::vector<Pivot> pivots = rank_profile(m, limits::points, diagram, field, random);
  // Without full row rank, no r is known past which the system is empty.
  if (std::ranges::count(pivots, no_pivot) > 0) {
    fail(Exit::not_decided, "L_{}({},{}) is too wide for the prime {}: try --method literal", n,
         a_max, b, field.prime());
  }
  std::vector<RankDefects> all;
  for (int a = a_min; a <= a_max; ++a) {
    const std::int64_t size = cells(diagram) - std::int64_t{a_max - a} * (b + 1);
    std::map<std::int64_t, std::int64_t> pivots_at_point;
    for (std::int64_t row = 0; row < size; ++row)
      ++pivots_at_point[pivots[row] / conditions(m) + 1];
    RankDefects& defects = all.emplace_back();
    for (std::int64_t r = 1, rank = 0; rank < size; ++r) {
      rank += pivots_at_point[r];
      if (rank < std::min(size, r * conditions(m))) defects[r + cut_points] = size - 1 - rank;
    }
  }
  return all;
}

std::vector<std::int64_t> finalnba(const CheckOptions& options, int n, int a, int b) {
  Random random(options.seed, "finalnba");
  if (options.method == Method::literal)
    return finalnba_literal(options, surface_diagram(n, a, b), random);
  RankDefects defects = defects_for_each_a(options.m, n, b, a, a, field_for_try(0), random).front();
  for (int attempt = 1; attempt < options.tries && !defects.empty(); ++attempt) {
    keep_common_defects(
        defects, defects_for_each_a(options.m, n, b, a, a, field_for_try(attempt), random).front());
  }
  std::vector<std::int64_t> doubtful;
  for (const auto& [r, upper] : defects) doubtful.push_back(r);
  return doubtful;
}

}  // namespace hirz
