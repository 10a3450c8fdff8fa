// The points are imposed one at a time. After each, the rooms of the generators give the dimension
// of every case.
#include "theorem/periodic/finite_ranks.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/reduce.hpp"
#include "geometry/system.hpp"

namespace hirz {
namespace {

// The number of layers and of cells of the largest diagram of a row, after the cut has taken up n
// points.
std::int64_t length_of(int m, const FiniteCases& row) {
  return std::int64_t{row.n} * (row.b - m) + row.a_max + 1;
}

std::int64_t size_of(int m, const FiniteCases& row) {
  return cells_below(m, row.n, row.b + 1) + std::int64_t{row.a_max + 1} * (row.b + 1);
}

struct Hull {
  MonomialSpace rows;
  std::int64_t length = 0;
  int reductions = 0;
};

// Reductions stay within the smallest diagram, so that all the cases lose the same cells.
Hull hull_of(int m, const std::vector<FiniteCases>& cases, int reductions) {
  Hull hull;
  for (const FiniteCases& row : cases) hull.length = std::max(hull.length, length_of(m, row));
  const auto [n, b, a_min, a_max] = cases.front();
  const Diagram whole = surface_diagram(n, hull.length - 1 - std::int64_t{n} * (cases.back().b - m),
                                        cases.back().b, m);
  hull.rows = MonomialSpace::of_layers(whole).value();
  Diagram start = reversed(surface_diagram(n, a_min, b, m));
  const DiagramView rest = DiagramView(whole).subspan(start.size());
  while (hull.reductions < reductions && reduce_by_rows(m, start)) {
    const Diagram reduced = joined({reversed(start), rest});
    if (!std::ranges::is_sorted(reduced)) break;
    hull.rows = MonomialSpace::of_layers(reduced, hull.length - std::ssize(reduced)).value();
    ++hull.reductions;
  }
  return hull;
}

// The cells that a larger n lacks.
ConditionCounts counts_for(int m, int points, int larger_by, std::size_t height) {
  ConditionCounts counts(1 + height);
  counts[0] = points;
  for (std::size_t y = m + 1; y < height; ++y) counts[1 + y] = larger_by * (y - m);
  return counts;
}

// Notes each a at which the dimension is above the expected one, from the largest a down. Returns
// whether even the largest has no curve.
bool note_defects(int m, const FiniteCases& row, int points, std::int64_t shorter,
                  std::vector<std::int64_t> rooms, RankDefects* defects) {
  std::ranges::sort(rooms, std::greater());
  std::int64_t found = 0;
  for (const std::int64_t room : rooms) found += std::max<std::int64_t>(room - shorter, 0);
  const bool empty = found == 0;
  std::int64_t expected = size_of(m, row) - points * conditions(m);
  for (int a = row.a_max; a >= row.a_min && found > 0; --a, ++shorter) {
    if (found > expected) defects[a - row.a_min][points + row.n] = found - 1;
    while (rooms.back() <= shorter) rooms.pop_back();
    found -= std::ssize(rooms);
    expected -= row.b + 1;
  }
  return empty;
}

// Nothing, if the points leave a case that is not empty.
std::optional<std::vector<RankDefects>> defects_at(int m, const std::vector<FiniteCases>& cases,
                                                   const Hull& hull,
                                                   std::span<const int> multiplicities,
                                                   const GeneratorOptions& options,
                                                   Random& random) {
  const auto counts = [&](int points, const FiniteCases& row) {
    return counts_for(m, points, row.n - cases.front().n, hull.rows.height());
  };
  std::vector<std::pair<FiniteCases, std::size_t>> open;  // with the index of its first defects
  std::size_t count = 0;
  for (const FiniteCases& row : cases) {
    open.emplace_back(row, count);
    count += row.a_max - row.a_min + 1;
  }
  std::vector<RankDefects> defects(count);
  Generators state(hull.rows, multiplicities, random, options, counts(0, cases.back()));
  for (int points = 1; points <= std::ssize(multiplicities) && !open.empty(); ++points) {
    state.impose(counts(points, cases.front()));
    Generators cut = state.limited_to(counts(points, open.back().first));
    decltype(open) still;
    for (const auto& [row, first] : open) {
      cut.impose(counts(points, row));
      if (!note_defects(m, row, points + hull.reductions, hull.length - length_of(m, row),
                        cut.rooms(), &defects[first]))
        still.emplace_back(row, first);
    }
    open = std::move(still);
  }
  return open.empty() ? std::optional(std::move(defects)) : std::nullopt;
}

}  // namespace

std::vector<RankDefects> rank_defects(int m, const std::vector<FiniteCases>& cases,
                                      const GeneratorOptions& options, int reductions,
                                      Random& random) {
  const Hull hull = hull_of(m, cases, reductions);
  const std::int64_t c = conditions(m);
  std::int64_t size = 0;
  for (const FiniteCases& row : cases) size = std::max(size, size_of(m, row) - hull.reductions * c);
  if (options.first_on_axis) {
    // Leaving out conditions can only raise a bound. So the last point gets a lower multiplicity,
    // which among so few points saves much.
    std::vector<int> multiplicities(size / c, m);
    multiplicities.push_back(std::min(m, 2 + static_cast<int>(std::sqrt(4 * (size % c)))));
    if (auto defects = defects_at(m, cases, hull, multiplicities, options, random)) return *defects;
  }
  for (std::int64_t surplus = 2;; surplus *= 2) {
    if (auto defects =
            defects_at(m, cases, hull, std::vector<int>(size / c + surplus, m), options, random))
      return *defects;
  }
}

}  // namespace hirz
