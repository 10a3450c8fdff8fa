// Each function goes through the corners or the rows once, or once for each row of the other space.
#include "geometry/polygon.hpp"

#include <algorithm>
#include <numeric>

namespace hirz {
namespace {

LatticePoint from_to(const LatticePoint& from, const LatticePoint& to) {
  return {to[0] - from[0], to[1] - from[1]};
}

std::int64_t cross(const LatticePoint& u, const LatticePoint& v) {
  return u[0] * v[1] - u[1] * v[0];
}

std::int64_t rounded_down(const mpq_class& value) {
  mpz_class whole;
  mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
  return whole.get_si();
}

std::int64_t rounded_up(const mpq_class& value) {
  return -rounded_down(-value);
}

// The sum of start + slope*k, rounded down, for 0 <= k < count. It counts the points under a line,
// and so the axes can be swapped as in Euclid's algorithm.
mpz_class sum_rounded_down(mpz_class count, const mpq_class& start, const mpq_class& slope) {
  mpz_class denominator = start.get_den() * slope.get_den();
  mpz_class step = slope.get_num() * start.get_den();
  mpz_class first = start.get_num() * slope.get_den();
  mpz_class sum;
  const auto divide = [&](mpz_class& value) {
    mpz_class quotient;
    mpz_fdiv_qr(quotient.get_mpz_t(), value.get_mpz_t(), value.get_mpz_t(),
                denominator.get_mpz_t());
    return quotient;
  };
  while (count > 0) {
    sum += count * (count - 1) / 2 * divide(step);
    sum += count * divide(first);
    first += step * count;
    count = divide(first);
    std::swap(denominator, step);
  }
  return sum;
}

PlacedSpace placed(std::vector<RowSpan> rows, std::int64_t first_row) {
  const auto is_used = [](const RowSpan& row) { return row.begin < row.end; };
  while (!rows.empty() && !is_used(rows.back())) rows.pop_back();
  const auto first = std::ranges::find_if(rows, is_used);
  LatticePoint origin{rows.empty() ? 0 : first->begin, first_row + (first - rows.begin())};
  rows.erase(rows.begin(), first);
  for (const RowSpan& row : rows) {
    if (is_used(row)) origin[0] = std::min(origin[0], row.begin);
  }
  for (RowSpan& row : rows)
    row = is_used(row) ? RowSpan{row.begin - origin[0], row.end - origin[0]} : RowSpan();
  return {MonomialSpace(std::move(rows)), origin};
}

// The corners are (0,0), (a+nb, 0), (a,b) and (0,b), in the basis of the two edges at the first.
std::optional<SurfaceSystem> class_from_first_corner(const std::vector<LatticePoint>& corners) {
  const auto edge = [&](const LatticePoint& end) {
    const LatticePoint whole = from_to(corners[0], end);
    const std::int64_t length = std::gcd(whole[0], whole[1]);
    return std::pair(LatticePoint{whole[0] / length, whole[1] / length}, length);
  };
  const auto [along, base] = edge(corners[1]);
  const auto [up, b] = edge(corners.back());
  const std::int64_t sign = cross(along, up);
  const LatticePoint top = from_to(corners[0], corners[2]);
  const std::int64_t a = sign * cross(top, up);
  if (std::abs(sign) != 1 || sign * cross(along, top) != b || a > base || (base - a) % b != 0)
    return std::nullopt;
  return SurfaceSystem{(base - a) / b, a, b, {}};
}

}  // namespace

std::vector<LatticePoint> convex_hull(std::vector<LatticePoint> points) {
  std::ranges::sort(points);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() < 3) return points;
  std::vector<LatticePoint> hull;
  for (int half = 0; half < 2; ++half, std::ranges::reverse(points)) {
    const std::size_t start = hull.size();
    for (const LatticePoint& point : points) {
      while (hull.size() > start + 1 &&
             cross(from_to(hull.end()[-2], hull.back()), from_to(hull.back(), point)) <= 0)
        hull.pop_back();
      hull.push_back(point);
    }
    hull.pop_back();
  }
  return hull;
}

PlacedSpace lattice_points_in(const std::vector<RationalPoint>& corners) {
  const auto [lowest, highest] = std::ranges::minmax_element(
      corners, [](const RationalPoint& p, const RationalPoint& q) { return p[1] < q[1]; });
  const std::int64_t first = rounded_up((*lowest)[1]);
  std::vector<RowSpan> rows(rounded_down((*highest)[1]) + 1 - first, {INT64_MAX, INT64_MIN});
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const RationalPoint& p = corners[i];
    const RationalPoint& q = corners[(i + 1) % corners.size()];
    // The other end of a level edge comes with the next edge.
    const mpq_class slope = p[1] == q[1] ? mpq_class() : (q[0] - p[0]) / (q[1] - p[1]);
    const std::int64_t last = rounded_down(std::max(p[1], q[1]));
    for (std::int64_t y = rounded_up(std::min(p[1], q[1])); y <= last; ++y) {
      const mpq_class x = p[0] + slope * (static_cast<long>(y) - p[1]);
      RowSpan& row = rows[y - first];
      row = {std::min(row.begin, rounded_up(x)), std::max(row.end, rounded_down(x) + 1)};
    }
  }
  return placed(std::move(rows), first);
}

mpq_class signed_area(const std::vector<RationalPoint>& corners) {
  mpq_class twice;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const RationalPoint& next = corners[(i + 1) % corners.size()];
    twice += corners[i][0] * next[1] - corners[i][1] * next[0];
  }
  return twice / 2;
}

// A row has floor(right) + floor(-left) + 1 points. An edge has the rows above its lower end, and
// the lowest edges also the row of that end.
std::int64_t lattice_point_count(const std::vector<RationalPoint>& corners) {
  const int turn = sgn(signed_area(corners));
  const mpq_class& bottom = (*std::ranges::min_element(
      corners, [](const RationalPoint& p, const RationalPoint& q) { return p[1] < q[1]; }))[1];
  mpz_class count;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const RationalPoint& p = corners[i];
    const RationalPoint& q = corners[(i + 1) % corners.size()];
    const int side = turn * sgn(q[1] - p[1]);  // 1 on the right
    if (side == 0) continue;
    const mpq_class& low = std::min(p[1], q[1]);
    const long first = low == bottom ? rounded_up(low) : rounded_down(low) + 1;
    const long rows = rounded_down(std::max(p[1], q[1])) + 1 - first;
    const mpq_class slope = (q[0] - p[0]) / (q[1] - p[1]);
    count += sum_rounded_down(rows, side * (p[0] + slope * (first - p[1])), side * slope);
    if (side > 0) count += rows;
  }
  return count.get_si();
}

MonomialSpace quotient_space(const MonomialSpace& whole, const MonomialSpace& factor) {
  std::vector<RowSpan> rows;
  for (std::size_t j = 0; j + factor.height() <= whole.height(); ++j) {
    RowSpan& row = rows.emplace_back(RowSpan{INT64_MIN, INT64_MAX});
    for (std::size_t k = 0; k < factor.height(); ++k) {
      if (factor[k].length() == 0) continue;
      row = {std::max(row.begin, whole[j + k].begin - factor[k].begin),
             std::min(row.end, whole[j + k].end - factor[k].end + 1)};
    }
  }
  return placed(std::move(rows), 0).space;
}

std::optional<SurfaceSystem> as_hirzebruch_class(const MonomialSpace& space) {
  std::vector<LatticePoint> ends;
  for (std::int64_t j = 0; j < std::ssize(space.rows()); ++j) {
    if (space[j].length() > 0)
      ends.insert(ends.end(), {{space[j].begin, j}, {space[j].end - 1, j}});
  }
  std::vector<LatticePoint> corners = convex_hull(std::move(ends));
  if (corners.size() != 3 && corners.size() != 4) return std::nullopt;
  for (int side = 0; side < 2; ++side, std::ranges::reverse(corners)) {
    for (std::size_t turn = 0; turn < corners.size(); ++turn) {
      if (std::optional<SurfaceSystem> found = class_from_first_corner(corners)) return found;
      std::rotate(corners.begin(), corners.begin() + 1, corners.end());
    }
  }
  return std::nullopt;
}

}  // namespace hirz
