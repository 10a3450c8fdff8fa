// As in generators.cpp, one derivative of each chain of a point is imposed at a time, so that each
// step is a matrix product.
#include "algebra/elimination/generators_at_points.hpp"

#include <numeric>

#include "algebra/elimination/elimination_start.hpp"
#include "algebra/kernel/residue_matrix.hpp"
#include "base/limits.hpp"

namespace hirz {
namespace {

// What is kept of each generator, beside its values on the conditions.
enum class Carried { nothing, top_forms, curves };

template <class T>
class GeneratorsAtPoints {
 public:
  GeneratorsAtPoints(const ResidueRing& ring, const SystemAtPoints& system, EliminationStart start,
                     Carried carried)
      : ring_(ring),
        start_(std::move(start)),
        size_(start_.sites.empty() ? 0 : start_.sites.back().starts.back()),
        height_(start_.lost.size()),
        vectors_(checked_matrix(height_ + 1, size_, "the elimination at these points")) {
    if (carried == Carried::top_forms) tops_.emplace(checked_matrix(height_, height_, "the ideal"));
    // One more row holds the product of the lines so far.
    const std::size_t lines = height_;
    for (const Site& site : start_.sites) {
      if (site.starts.size() > 1) vectors_.plane(lines, 0)[site.starts[0]] = 1;
    }
    for (std::size_t j = 0; j < height_; ++j) {
      rooms_.push_back(std::max<std::int64_t>(system.space[j].length() - start_.lost[j], 0));
      vectors_.copy(j, lines, 0, size_);
      if (tops_) tops_->plane(j, 0)[j] = 1;
      if (start_.heights.empty()) {
        multiply_by_line(lines, start_.slopes[j]);
      } else {
        raise_degree(j, system.degree_in_y() - static_cast<std::int64_t>(j), start_.heights[j]);
        multiply_by_horizontal(lines, start_.heights[j]);
      }
      for (std::int64_t power = 0; power < system.space[j].begin; ++power)
        multiply_by_x(j, 0, Scalar(ring.degree()));
    }
  }

  // False at a pivot that is no unit.
  bool impose_all() {
    for (std::size_t site = 0; site < start_.sites.size(); ++site) {
      const std::vector<std::size_t>& starts = start_.sites[site].starts;
      if (starts.front() == start_.conditions) break;
      // The chains of a point of multiplicity m have the lengths m, m-1, ..., 1.
      for (std::size_t order = 0; order + 1 < starts.size(); ++order) {
        if (!impose_order(site, order)) return false;
      }
    }
    return true;
  }

  [[nodiscard]] const std::vector<std::int64_t>& rooms() const { return rooms_; }

  [[nodiscard]] ResidueGenerators top_forms() const {
    ResidueGenerators found{ring_, rooms_, {}};
    for (std::size_t g = 0; g < height_; ++g)
      found.top_forms.push_back(residues_of(tops_.value(), g, height_));
    return found;
  }

  std::optional<ResidueCurves> echelon(const std::vector<Monomial>& order) {
    ResidueMatrix<T> basis = multiples_in({order.rbegin(), order.rend()});
    const auto pivots = basis.reduce_to_echelon();
    if (!pivots || std::ranges::count(*pivots, basis.no_column) > 0) return std::nullopt;
    std::vector<std::size_t> rows(basis.rows());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::sort(rows, std::greater(), [&](std::size_t row) { return (*pivots)[row]; });
    ResidueCurves curves;
    for (const std::size_t row : rows) {
      curves.leading.push_back(order.size() - 1 - (*pivots)[row]);
      for (std::size_t k = 0; k < ring_.degree(); ++k)
        std::reverse(basis.plane(row, k), basis.plane(row, k) + order.size());
      curves.rows.push_back(residues_of(basis, row, order.size()));
    }
    return curves;
  }

 private:
  [[nodiscard]] ResidueMatrix<T> checked_matrix(std::size_t rows, std::size_t columns,
                                                std::string_view purpose) const {
    require_memory(ResidueMatrix<T>::bytes(ring_, rows, columns), purpose);
    return {ring_, rows, columns};
  }

  [[nodiscard]] Scalar residues_of(const ResidueMatrix<T>& matrix, std::size_t row,
                                   std::size_t columns) const {
    const std::size_t degree = ring_.degree();
    Scalar residues(columns * degree);
    for (std::size_t k = 0; k < degree; ++k) {
      const T* const plane = matrix.plane(row, k);
      for (std::size_t column = 0; column < columns; ++column)
        residues[column * degree + k] = plane[column];
    }
    return residues;
  }

  // The generators are sorted by falling room. The reduced echelon form of their values then picks
  // the pivots, and says which multiples of them to take off the others.
  bool impose_order(std::size_t site, std::size_t order) {
    const std::vector<std::size_t>& starts = start_.sites[site].starts;
    RowNumbers live;
    for (std::uint32_t g = 0; g < height_; ++g) {
      if (rooms_[g] > 0) live.push_back(g);
    }
    std::ranges::stable_sort(live, std::greater(), [&](std::uint32_t g) { return rooms_[g]; });
    ResidueMatrix<T> values(ring_, starts.size() - 1 - order, live.size());
    for (std::size_t chain = 0; chain < values.rows(); ++chain) {
      for (std::size_t k = 0; k < ring_.degree(); ++k) {
        for (std::size_t i = 0; i < live.size(); ++i)
          values.plane(chain, k)[i] = vectors_.plane(live[i], k)[starts[chain] + order];
      }
    }
    const auto columns = values.reduce_to_echelon();
    if (!columns) return false;

    RowNumbers pivots;
    std::vector<std::size_t> relations;
    std::vector<bool> is_pivot(live.size());
    for (std::size_t chain = 0; chain < values.rows(); ++chain) {
      const std::size_t column = (*columns)[chain];
      if (column == values.no_column) continue;
      pivots.push_back(live[column]);
      relations.push_back(chain);
      is_pivot[column] = true;
    }
    RowNumbers targets;
    Scalar factors;
    for (std::size_t i = 0; i < live.size(); ++i) {
      if (is_pivot[i]) continue;
      targets.push_back(live[i]);
      for (const std::size_t chain : relations) {
        for (std::size_t k = 0; k < ring_.degree(); ++k)
          factors.push_back(ring_.minus(0, values.plane(chain, k)[i]));
      }
    }
    vectors_.add_combinations(targets, pivots, factors, starts.front());
    if (tops_) add_to_top_forms(targets, pivots, std::move(factors));
    for (const std::uint32_t pivot : pivots) {
      if (--rooms_[pivot] > 0) multiply_by_x(pivot, site, start_.sites[site].x);
    }
    return true;
  }

  // A pivot with more room has a lower degree, and does not reach the top form of the target.
  void add_to_top_forms(const RowNumbers& targets, const RowNumbers& pivots, Scalar factors) {
    auto factor = factors.begin();
    for (const std::uint32_t target : targets) {
      for (const std::uint32_t pivot : pivots) {
        if (rooms_[pivot] != rooms_[target]) std::fill_n(factor, ring_.degree(), 0);
        factor += ring_.degree();
      }
    }
    tops_.value().add_combinations(targets, pivots, factors, 0);
  }

  // By x - root. The generator is zero at the sites before this one.
  void multiply_by_x(std::size_t row, std::size_t first_site, const Scalar& root) {
    if (size_ == 0) return;
    const std::span<const Site> sites = std::span(start_.sites).subspan(first_site);
    const std::size_t first = sites[0].starts.front();
    const std::size_t before = vectors_.rows();
    vectors_.copy(before, row, first, size_);
    for (std::size_t k = 0; k < ring_.degree(); ++k) {
      T* const plane = vectors_.plane(row, k);
      std::copy_n(vectors_.plane(before, k) + first, size_ - first - 1, plane + first + 1);
      for (const Site& site : sites) {
        for (std::size_t j = 0; j + 1 < site.starts.size(); ++j) plane[site.starts[j]] = 0;
      }
    }
    Scalar factor(ring_.degree());
    for (const Site& site : sites) {
      for (std::size_t k = 0; k < factor.size(); ++k) factor[k] = ring_.minus(site.x[k], root[k]);
      vectors_.add_multiple(row, before, factor, site.starts.front(), site.starts.back());
    }
  }

  // Multiplies by the local coordinate in the direction of y, and leaves the old values in
  // `before`.
  void move_one_order_higher(std::size_t row, std::size_t before) {
    vectors_.copy(before, row, 0, size_);
    vectors_.clear(row, 0, size_);
    for (std::size_t k = 0; k < ring_.degree(); ++k) {
      for (const Site& site : start_.sites) {
        const std::vector<std::size_t>& starts = site.starts;
        for (std::size_t j = 1; j + 1 < starts.size(); ++j)
          std::copy_n(vectors_.plane(before, k) + starts[j - 1],
                      std::min(starts[j + 1] - starts[j], starts[j] - starts[j - 1]),
                      vectors_.plane(row, k) + starts[j]);
      }
    }
  }

  // By y - slope * x.
  void multiply_by_line(std::size_t row, Scalar slope) {
    const std::size_t before = vectors_.rows() + 1;
    move_one_order_higher(row, before);
    for (const Site& site : start_.sites)
      vectors_.add_multiple(row, before, site.y, site.starts.front(), site.starts.back());
    multiply_by_x(before, 0, Scalar(ring_.degree()));
    ring_.negate(slope);
    vectors_.add_multiple(row, before, slope, 0, size_);
  }

  // With y = y0/y1, by the form y0 - height * y1, or for an infinite height by y1. A site sets y1
  // to 1, or at infinity y0.
  void multiply_by_horizontal(std::size_t row, const std::optional<Scalar>& height) {
    const std::size_t before = vectors_.rows();
    const std::size_t higher = before + 1;
    move_one_order_higher(row, before);
    vectors_.copy(higher, row, 0, size_);
    vectors_.clear(row, 0, size_);
    Scalar of_y0(ring_.degree());
    Scalar of_y1 = height.value_or(of_y0);
    ring_.negate(of_y1);
    (height ? of_y0 : of_y1)[0] = 1;
    for (const Site& site : start_.sites) {
      const std::size_t first = site.starts.front();
      const std::size_t last = site.starts.back();
      vectors_.add_multiple(row, before, site.y_infinite ? of_y0 : of_y1, first, last);
      if (height) vectors_.add_multiple(row, before, site.y, first, last);
      vectors_.add_multiple(row, higher, site.y_infinite ? of_y1 : of_y0, first, last);
    }
  }

  // Brings a generator up to the full degree in y, by a power of y0 or of y1, whichever is not the
  // next line. A power of y1 changes only the sites at infinity, and past their multiplicities it
  // leaves nothing of them.
  void raise_degree(std::size_t row, std::int64_t power, const std::optional<Scalar>& next_line) {
    std::int64_t longest = 0;
    for (const Site& site : start_.sites) {
      if (site.y_infinite) longest = std::max<std::int64_t>(longest, std::ssize(site.starts) - 1);
    }
    for (power = next_line ? std::min(power, longest) : power; power > 0; --power)
      multiply_by_horizontal(row, next_line ? std::nullopt : std::optional(Scalar(ring_.degree())));
  }

  // The coefficients of g, xg, x^2 g, ..., for each generator.
  [[nodiscard]] ResidueMatrix<T> multiples_in(const std::vector<Monomial>& order) const {
    const std::vector<std::size_t>& starts = start_.sites.back().starts;
    const std::int64_t count = std::accumulate(rooms_.begin(), rooms_.end(), std::int64_t{0});
    require_few_coefficients(count, std::ssize(order));
    ResidueMatrix<T> basis = checked_matrix(count, order.size(), "the curves");
    std::size_t row = 0;
    for (std::size_t g = 0; g < height_; ++g) {
      for (std::int64_t power = 0; power < rooms_[g]; ++power, ++row) {
        for (std::size_t k = 0; k < ring_.degree(); ++k) {
          const T* const from = vectors_.plane(g, k);
          T* const to = basis.plane(row, k);
          for (std::size_t place = 0; place < order.size(); ++place) {
            const auto [i, j] = order[place];
            if (i >= power) to[place] = from[starts[j] + i - power];
          }
        }
      }
    }
    return basis;
  }

  const ResidueRing& ring_;
  EliminationStart start_;
  std::size_t size_;
  std::size_t height_;
  ResidueMatrix<T> vectors_;
  std::optional<ResidueMatrix<T>> tops_;
  std::vector<std::int64_t> rooms_;
};

template <class Read>
auto with_interpolation(std::uint64_t prime, const GroundField& field, const SystemAtPoints& system,
                        Carried carried, const Read& read) {
  using Result = decltype(read(std::declval<GeneratorsAtPoints<std::uint64_t>&>()));
  const std::optional<ResidueRing> ring = ResidueRing::of(field, prime);
  std::optional<EliminationStart> start =
      ring ? start_of(*ring, field, system, carried == Carried::curves) : std::nullopt;
  if (!start) return Result();
  return with_word_for(prime, [&](auto word) {
    GeneratorsAtPoints<decltype(word)> generators(*ring, system, std::move(*start), carried);
    return generators.impose_all() ? read(generators) : Result();
  });
}

}  // namespace

void require_few_coefficients(std::int64_t curves, std::int64_t monomials) {
  require_at_most(
      "the number of curves times the number of monomials", curves * monomials,
      limits::basis_coefficients,
      "Take a lower degree; hirz dim and hirz hilbert count the curves without finding them");
}

std::optional<std::vector<std::int64_t>> rooms_modulo(std::uint64_t prime, const GroundField& field,
                                                      const SystemAtPoints& system) {
  return with_interpolation(prime, field, system, Carried::nothing,
                            [](auto& done) { return std::optional(done.rooms()); });
}

std::optional<ResidueGenerators> generators_modulo(std::uint64_t prime, const GroundField& field,
                                                   const SystemAtPoints& system) {
  return with_interpolation(prime, field, system, Carried::top_forms,
                            [](auto& done) { return std::optional(done.top_forms()); });
}

std::optional<ResidueCurves> curves_modulo(std::uint64_t prime, const GroundField& field,
                                           const SystemAtPoints& system,
                                           const std::vector<Monomial>& order) {
  return with_interpolation(prime, field, system, Carried::curves,
                            [&](auto& done) { return done.echelon(order); });
}

}  // namespace hirz
