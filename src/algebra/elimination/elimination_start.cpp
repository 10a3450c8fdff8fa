// The plane and P1xP1 each have their own rule for the points at infinity.
#include "algebra/elimination/elimination_start.hpp"

#include <map>
#include <set>

#include "geometry/condition_layout.hpp"

namespace hirz {
namespace {

// Without the empty ones at the end.
std::int64_t used_rows(const SystemAtPoints& system) {
  std::int64_t rows = system.degree_in_y() + 1;
  while (rows > 0 && system.space[rows - 1].length() == 0) --rows;
  return rows;
}

// A point (infinity, height) of multiplicity m asks that the coefficient of x^(a-k) vanish to the
// order m - k at that height.
bool add_points_at_infinite_x(const ResidueRing& ring, const SystemAtPoints& system,
                              EliminationStart& start) {
  std::multimap<int, std::optional<Scalar>, std::greater<>> lines;  // by the last k that needs each
  for (std::size_t i = 0; i < system.points.size(); ++i) {
    const ChartPoint& point = system.points[i];
    if (!point.x_infinite) continue;
    const std::optional<Scalar> height = ring.scalar(point.y);
    if (!height) return false;
    for (int k = 0; k < system.multiplicities[i]; ++k)
      lines.emplace(k, point.y_infinite ? std::nullopt : height);
  }
  auto line = lines.begin();
  for (std::int64_t j = 0; j < used_rows(system); ++j) {
    start.lost.push_back(line == lines.end() ? 0 : line->first + 1);
    start.heights.push_back(line == lines.end() ? Scalar(ring.degree()) : (line++)->second);
  }
  return true;
}

// A point (1 : slope : 0) of multiplicity m asks that the forms k degrees below the top vanish to
// the order m - k there. The point (0 : 1 : 0) leaves no room in the last m rows.
bool add_points_at_infinity(const ResidueRing& ring, const GroundField& field,
                            const SystemAtPoints& system, EliminationStart& start) {
  std::multimap<int, Scalar, std::greater<>> lines;  // by the last k that needs each
  std::int64_t rows = used_rows(system);
  for (std::size_t i = 0; i < system.points.size(); ++i) {
    const ChartPoint& point = system.points[i];
    if (!point.at_infinity) continue;
    if (point.x.empty()) {
      rows = std::min(rows, system.degree_in_x() + 1 - system.multiplicities[i]);
      continue;
    }
    const std::optional<Scalar> slope =
        ring.scalar(field.product(point.y, field.inverse(point.x).value()));
    if (!slope) return false;
    for (int k = 0; k < system.multiplicities[i]; ++k) lines.emplace(k, *slope);
  }
  auto line = lines.begin();
  for (std::int64_t j = 0; j < rows; ++j) {
    start.lost.push_back(line == lines.end() ? 0 : line->first + 1);
    start.slopes.push_back(line == lines.end() ? Scalar(ring.degree()) : (line++)->second);
  }
  return true;
}

}  // namespace

std::optional<EliminationStart> start_of(const ResidueRing& ring, const GroundField& field,
                                         const SystemAtPoints& system, bool with_curves) {
  EliminationStart start;
  std::set<std::tuple<Scalar, Scalar, bool>> seen;
  if (system.leaves_chart_of_product() ? !add_points_at_infinite_x(ring, system, start)
                                       : !add_points_at_infinity(ring, field, system, start))
    return std::nullopt;
  // The points at infinity have been imposed by the choice of the rows.
  std::vector<int> multiplicities;
  for (std::size_t i = 0; i < system.points.size(); ++i) {
    const ChartPoint& point = system.points[i];
    if (point.at_infinity || point.x_infinite || system.multiplicities[i] == 0) continue;
    const std::optional<Scalar> x = ring.scalar(point.x);
    const std::optional<Scalar> y = ring.scalar(point.y);
    if (!x || !y || !seen.emplace(*x, *y, point.y_infinite).second) return std::nullopt;
    start.sites.push_back({*x, *y, {}, point.y_infinite});
    multiplicities.push_back(system.multiplicities[i]);
  }
  for (const ConditionChain& chain : condition_layout(multiplicities)) {
    std::vector<std::size_t>& starts = start.sites[chain.point].starts;
    if (starts.empty()) starts.push_back(chain.first);
    starts.push_back(start.conditions = chain.first + chain.length);
  }
  if (!with_curves) return start;
  Site& origin = start.sites.emplace_back(
      Site{Scalar(ring.degree()), Scalar(ring.degree()), {start.conditions}});
  // An empty row still passes on its power of y.
  for (std::int64_t j = 0; j < used_rows(system); ++j)
    origin.starts.push_back(origin.starts.back() + std::max<std::int64_t>(system.space[j].end, 1));
  return start;
}

}  // namespace hirz
