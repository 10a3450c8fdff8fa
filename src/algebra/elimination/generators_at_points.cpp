// Points at infinity are met by the choice of the first generators. The others are imposed one
// condition at a time.
#include "algebra/elimination/generators_at_points.hpp"

#include <map>
#include <set>

#include "base/limits.hpp"
#include "geometry/condition_layout.hpp"

namespace hirz {
namespace {

// The Taylor coefficients at one place: a chain of orders in x, for each order in y.
struct Site {
  Scalar x;
  Scalar y;
  std::vector<std::size_t> starts;  // of the chains, and then the end
  bool y_infinite = false;          // on P1xP1; the orders are then those in 1/y
};

// How the generators begin. That of row j is the product of the first j lines y - slope * x, and
// its room is smaller by lost[j]. So they meet the conditions at infinity from the start
// (docs/mathematics.md).
struct Start {
  std::vector<Site> sites;
  std::vector<Scalar> slopes;
  std::vector<std::int64_t> lost;
  std::size_t conditions = 0;
  // On P1xP1 with points outside the chart, the lines are y = height instead, or y = infinity.
  std::vector<std::optional<Scalar>> heights;
};

// A point (infinity, height) of multiplicity m asks that the coefficient of x^(a-k) vanish to the
// order m - k at that height.
bool add_points_at_infinite_x(const ResidueRing& ring, const SystemAtPoints& system, Start& start) {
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
  for (std::int64_t j = 0; j <= system.degree_in_y() && system.space[j].length() > 0; ++j) {
    start.lost.push_back(line == lines.end() ? 0 : line->first + 1);
    start.heights.push_back(line == lines.end() ? Scalar(ring.degree()) : (line++)->second);
  }
  return true;
}

// A point (1 : slope : 0) of multiplicity m asks that the forms k degrees below the top vanish to
// the order m - k there. The point (0 : 1 : 0) leaves no room in the last m rows.
bool add_points_at_infinity(const ResidueRing& ring, const GroundField& field,
                            const SystemAtPoints& system, Start& start) {
  std::multimap<int, Scalar, std::greater<>> lines;  // by the last k that needs each
  std::int64_t rows = system.degree_in_y() + 1;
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
  for (std::int64_t j = 0; j < rows && system.space[j].length() > 0; ++j) {
    start.lost.push_back(line == lines.end() ? 0 : line->first + 1);
    start.slopes.push_back(line == lines.end() ? Scalar(ring.degree()) : (line++)->second);
  }
  return true;
}

// To get the curves themselves, their coefficients are carried along as one more site: they are the
// Taylor coefficients at the origin. That site is never imposed.
std::optional<Start> start_of(const ResidueRing& ring, const GroundField& field,
                              const SystemAtPoints& system, bool with_curves) {
  Start start;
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
  for (std::int64_t j = 0; j <= system.degree_in_y() && system.space[j].length() > 0; ++j)
    origin.starts.push_back(origin.starts.back() + system.space[j].length());
  return start;
}

template <class T>
class GeneratorsAtPoints {
 public:
  GeneratorsAtPoints(const ResidueRing& ring, const SystemAtPoints& system, Start start)
      : ring_(ring),
        start_(std::move(start)),
        size_(start_.sites.empty() ? 0 : start_.sites.back().starts.back()),
        pivot_(ring, size_),
        spare_(ring, size_) {
    require_memory(
        static_cast<double>(sizeof(T) * ring.degree() * (start_.lost.size() + 2 * ring.degree())) *
            static_cast<double>(size_ + vector_unit),
        "the elimination at these points");
    Planes<T> vector(ring, size_);
    for (const Site& site : start_.sites) {
      if (site.starts.size() > 1) vector.plane(0)[site.starts[0]] = 1;
    }
    for (std::size_t j = 0; j < start_.lost.size(); ++j) {
      rooms_.push_back(std::max<std::int64_t>(system.space[j].length() - start_.lost[j], 0));
      vectors_.push_back(vector);
      if (start_.heights.empty()) {
        multiply_by_line(vector, start_.slopes[j]);
      } else {
        raise_degree(vectors_.back(), system.degree_in_y() - static_cast<std::int64_t>(j),
                     start_.heights[j]);
        multiply_by_horizontal(vector, start_.heights[j]);
      }
    }
  }

  // False at a pivot that is no unit.
  bool impose_all() {
    for (std::size_t place = 0, site = 0; place < start_.conditions; ++place) {
      if (place == start_.sites[site].starts.back()) ++site;
      std::optional<std::size_t> pivot;
      for (std::size_t j = 0; j < rooms_.size(); ++j) {
        if (rooms_[j] > (pivot ? rooms_[*pivot] : 0) && !vectors_[j].is_zero_at(place)) pivot = j;
      }
      if (!pivot) continue;
      const std::size_t first = place / vector_unit * vector_unit;
      const auto is_alive = [&](std::size_t j) { return rooms_[j] > 0; };
      if (!clear_column(vectors_, *pivot, place, first, vectors_[0].size, pivot_, is_alive))
        return false;
      vectors_[*pivot].clear(first, size_);
      add_times_x(vectors_[*pivot], pivot_, site, start_.sites[site].x, place);
      --rooms_[*pivot];
    }
    return true;
  }

  [[nodiscard]] const std::vector<std::int64_t>& rooms() const { return rooms_; }

  std::optional<ResidueCurves> echelon(const std::vector<Monomial>& order) {
    std::vector<Planes<T>> basis = multiples_in(order);
    Multiples<T> pivot(ring_, order.size());
    ResidueCurves curves;
    for (std::size_t place = order.size(), left = basis.size(); place-- > 0 && left > 0;) {
      const auto found = std::find_if(basis.begin(), basis.begin() + left,
                                      [&](const Planes<T>& row) { return !row.is_zero_at(place); });
      if (found == basis.begin() + left) continue;
      std::iter_swap(found, basis.begin() + --left);
      if (!clear_column(basis, left, place, 0, (place / vector_unit + 1) * vector_unit, pivot,
                        [](std::size_t) { return true; }))
        return std::nullopt;
      curves.leading.push_back(place);
    }
    if (curves.leading.size() != basis.size()) return std::nullopt;
    std::ranges::reverse(curves.leading);
    for (const Planes<T>& row : basis) {
      Scalar& residues = curves.rows.emplace_back(order.size() * ring_.degree());
      for (std::size_t i = 0; i < residues.size(); ++i)
        residues[i] = row.plane(i % ring_.degree())[i / ring_.degree()];
    }
    return curves;
  }

 private:
  // Scales the pivot to 1 at the place, leaves it in `multiples`, and takes it off the others.
  template <class Wanted>
  bool clear_column(std::vector<Planes<T>>& rows, std::size_t pivot, std::size_t place,
                    std::size_t first, std::size_t last, Multiples<T>& multiples,
                    Wanted wanted) const {
    Scalar value(ring_.degree());
    rows[pivot].get(place, value);
    const std::optional<Scalar> inverse = ring_.inverse(value);
    if (!inverse) return false;
    multiples.assign(rows[pivot], first, last);
    rows[pivot].clear(first, last);
    multiples.add_to(rows[pivot], *inverse, first, last);
    multiples.assign(rows[pivot], first, last);
    for (std::size_t j = 0; j < rows.size(); ++j) {
      if (j == pivot || !wanted(j)) continue;
      rows[j].get(place, value);
      for (std::uint64_t& residue : value) residue = ring_.minus(0, residue);
      multiples.add_to(rows[j], value, first, last);
    }
    return true;
  }

  // out += (x - root) * vector, which is zero before the place.
  void add_times_x(Planes<T>& out, const Multiples<T>& vector, std::size_t first_site,
                   const Scalar& root, std::size_t place) const {
    Scalar factor(ring_.degree());
    for (std::size_t s = first_site; s < start_.sites.size(); ++s) {
      const Site& site = start_.sites[s];
      for (std::size_t k = 0; k < factor.size(); ++k) factor[k] = ring_.minus(site.x[k], root[k]);
      vector.add_to(out, factor, std::max(site.starts.front(), place), site.starts.back());
      for (std::size_t j = 0; j + 1 < site.starts.size(); ++j) {
        const std::size_t from = std::max(site.starts[j], place);
        if (from + 1 < site.starts[j + 1])
          vector.add_moved(out, from + 1, from, site.starts[j + 1] - from - 1);
      }
    }
  }

  // Multiplies a generator by y - slope * x.
  void multiply_by_line(Planes<T>& vector, Scalar slope) {
    pivot_.assign(vector, 0, size_);
    vector.clear(0, size_);
    add_times_x(vector, pivot_, 0, Scalar(ring_.degree()), 0);
    spare_.assign(vector, 0, size_);
    vector.clear(0, size_);
    for (std::uint64_t& residue : slope) residue = ring_.minus(0, residue);
    spare_.add_to(vector, slope, 0, size_);
    for (const Site& site : start_.sites)
      pivot_.add_to(vector, site.y, site.starts.front(), site.starts.back());
    add_one_order_higher(vector, pivot_);
  }

  // out += vector times the local coordinate in the direction of y.
  void add_one_order_higher(Planes<T>& out, const Multiples<T>& vector) const {
    for (const Site& site : start_.sites) {
      const std::vector<std::size_t>& starts = site.starts;
      for (std::size_t j = 1; j + 1 < starts.size(); ++j)
        vector.add_moved(out, starts[j], starts[j - 1], starts[j + 1] - starts[j]);
    }
  }

  // With y = y0/y1, by the form y0 - height * y1, or for an infinite height by y1. A site sets y1
  // to 1, or at infinity y0.
  void multiply_by_horizontal(Planes<T>& vector, const std::optional<Scalar>& height) {
    pivot_.assign(vector, 0, size_);
    vector.clear(0, size_);
    add_one_order_higher(vector, pivot_);
    spare_.assign(vector, 0, size_);
    vector.clear(0, size_);
    Scalar of_y0(ring_.degree());
    Scalar of_y1(ring_.degree());
    (height ? of_y0 : of_y1)[0] = 1;
    for (std::size_t k = 0; height && k < of_y1.size(); ++k)
      of_y1[k] = ring_.minus(0, (*height)[k]);
    for (const Site& site : start_.sites) {
      const std::size_t first = site.starts.front();
      const std::size_t last = site.starts.back();
      pivot_.add_to(vector, site.y_infinite ? of_y0 : of_y1, first, last);
      if (height) pivot_.add_to(vector, site.y, first, last);
      spare_.add_to(vector, site.y_infinite ? of_y1 : of_y0, first, last);
    }
  }

  // Brings a generator up to the full degree in y, by a power of y0 or of y1, whichever is not the
  // next line. A power of y1 changes only the sites at infinity, and past their multiplicities it
  // leaves nothing of them.
  void raise_degree(Planes<T>& vector, std::int64_t power, const std::optional<Scalar>& next_line) {
    std::int64_t longest = 0;
    for (const Site& site : start_.sites) {
      if (site.y_infinite) longest = std::max<std::int64_t>(longest, std::ssize(site.starts) - 1);
    }
    for (power = next_line ? std::min(power, longest) : power; power > 0; --power)
      multiply_by_horizontal(vector,
                             next_line ? std::nullopt : std::optional(Scalar(ring_.degree())));
  }

  // The coefficients of g, xg, x^2 g, ..., for each generator.
  [[nodiscard]] std::vector<Planes<T>> multiples_in(const std::vector<Monomial>& order) const {
    const std::vector<std::size_t>& starts = start_.sites.back().starts;
    std::vector<Planes<T>> basis;
    for (std::size_t g = 0; g < rooms_.size(); ++g) {
      for (std::int64_t power = 0; power < rooms_[g]; ++power) {
        Planes<T>& row = basis.emplace_back(ring_, order.size());
        for (std::size_t k = 0; k < ring_.degree(); ++k) {
          for (std::size_t place = 0; place < order.size(); ++place) {
            const auto [i, j] = order[place];
            if (i >= power) row.plane(k)[place] = vectors_[g].plane(k)[starts[j] + i - power];
          }
        }
      }
    }
    return basis;
  }

  const ResidueRing& ring_;
  Start start_;
  std::size_t size_;
  Multiples<T> pivot_;
  Multiples<T> spare_;
  std::vector<Planes<T>> vectors_;
  std::vector<std::int64_t> rooms_;
};

template <class Read>
auto with_interpolation(std::uint64_t prime, const GroundField& field, const SystemAtPoints& system,
                        bool with_curves, const Read& read) {
  using Result = decltype(read(std::declval<GeneratorsAtPoints<std::uint64_t>&>()));
  const std::optional<ResidueRing> ring = ResidueRing::of(field, prime);
  std::optional<Start> start = ring ? start_of(*ring, field, system, with_curves) : std::nullopt;
  if (!start) return Result();
  const auto run = [&](auto word) {
    GeneratorsAtPoints<decltype(word)> generators(*ring, system, std::move(*start));
    return generators.impose_all() ? read(generators) : Result();
  };
  if (prime >> 15U == 0) return run(std::uint16_t{});
  return prime >> 31U == 0 ? run(std::uint32_t{}) : run(std::uint64_t{});
}

}  // namespace

std::optional<std::vector<std::int64_t>> rooms_modulo(std::uint64_t prime, const GroundField& field,
                                                      const SystemAtPoints& system) {
  return with_interpolation(prime, field, system, false,
                            [](auto& done) { return std::optional(done.rooms()); });
}

std::optional<ResidueCurves> curves_modulo(std::uint64_t prime, const GroundField& field,
                                           const SystemAtPoints& system,
                                           const std::vector<Monomial>& order) {
  return with_interpolation(prime, field, system, true,
                            [&](auto& done) { return done.echelon(order); });
}

}  // namespace hirz
