// A scalar acts on the planes of a row as a small matrix over F_p. So a product over the ring is
// one over F_p, with as many times more rows as the ring's degree.
#include "algebra/kernel/residue_matrix.hpp"

namespace hirz {

template <class T>
ResidueMatrix<T>::ResidueMatrix(const ResidueRing& ring, std::size_t rows, std::size_t columns)
    : ring_(ring),
      rows_(rows),
      columns_(columns),
      stride_((std::max<std::size_t>(columns, 1) + vector_unit - 1) / vector_unit * vector_unit),
      entries_((rows + 2) * ring.degree() * stride_),
      multiple_(ring.degree()) {}

template <class T>
void ResidueMatrix<T>::clear(std::size_t row, std::size_t first, std::size_t last) {
  for (std::size_t k = 0; k < ring_.degree(); ++k)
    std::fill_n(plane(row, k) + first, last - first, 0);
}

template <class T>
void ResidueMatrix<T>::copy(std::size_t target, std::size_t source, std::size_t first,
                            std::size_t last) {
  for (std::size_t k = 0; k < ring_.degree(); ++k)
    std::copy_n(plane(source, k) + first, last - first, plane(target, k) + first);
}

template <class T>
void ResidueMatrix<T>::add_multiple(std::size_t target, std::size_t source, const Scalar& factor,
                                    std::size_t first, std::size_t last) {
  for (std::size_t from = 0; from < ring_.degree(); ++from) {
    if (from == 1) multiple_ = factor;
    if (from > 0) ring_.multiply_by_root(multiple_);
    for (std::size_t to = 0; to < ring_.degree(); ++to) {
      if (const std::uint64_t residue = (from == 0 ? factor : multiple_)[to]; residue != 0)
        add_residues(plane(target, to) + first, plane(source, from) + first, last - first, residue,
                     ring_.prime);
    }
  }
}

template <class T>
void ResidueMatrix<T>::add_combinations(const RowNumbers& targets, const RowNumbers& sources,
                                        const Scalar& factors, std::size_t first) {
  constexpr std::size_t least_for_product = 3;
  const std::size_t degree = ring_.degree();
  const std::size_t depth = sources.size() * degree;
  first = first / vector_unit * vector_unit;
  if (depth < least_for_product) {
    Scalar factor(degree);
    for (std::size_t i = 0; i < targets.size() * sources.size(); ++i) {
      std::copy_n(&factors[i * degree], degree, factor.data());
      add_multiple(targets[i / sources.size()], sources[i % sources.size()], factor, first,
                   stride_);
    }
    return;
  }
  const std::size_t parts = (sources.size() - 1) / (most_sources / degree) + 1;
  for (std::size_t part = 0; part < parts; ++part) {
    const std::size_t begin = sources.size() * part / parts * degree;
    const std::size_t count = sources.size() * (part + 1) / parts * degree - begin;
    RowNumbers source_planes;
    for (std::size_t i = begin; i < begin + count; ++i)
      source_planes.push_back(sources[i / degree] * degree + i % degree);
    RowNumbers target_planes;
    Scalar residues;
    for (std::size_t t = 0; t < targets.size(); ++t) {
      const std::uint64_t* const own = &factors[t * depth + begin];
      if (std::all_of(own, own + count, [](std::uint64_t residue) { return residue == 0; }))
        continue;
      const std::size_t start = residues.size();
      residues.insert(residues.end(), own, own + count);
      residues.resize(start + degree * count);
      for (std::size_t to = 0; to < degree; ++to) target_planes.push_back(targets[t] * degree + to);
      for (std::size_t i = 0; i < count && degree > 1; ++i) {
        i % degree == 0 ? multiple_.assign(own + i, own + i + degree)
                        : ring_.multiply_by_root(multiple_);
        for (std::size_t to = 0; to < degree; ++to)
          residues[start + to * count + i] = multiple_[to];
      }
    }
    if (!target_planes.empty())
      add_residue_product(entries_.data() + first, {ring_.prime, stride_, stride_ - first,
                                                    target_planes, source_planes, residues});
  }
}

template <class T>
std::optional<std::vector<std::size_t>> ResidueMatrix<T>::reduce_to_echelon() {
  std::vector<std::size_t> pivots(rows_, no_column);
  if (rows_ > 0 && !reduce_rows(0, rows_, pivots)) return std::nullopt;
  return pivots;
}

// By halves, so that nearly all the work is in products.
template <class T>
bool ResidueMatrix<T>::reduce_rows(std::size_t begin, std::size_t end,
                                   std::vector<std::size_t>& pivots) {
  if (end - begin > 1) {
    const std::size_t middle = (begin + end) / 2;
    if (!reduce_rows(begin, middle, pivots)) return false;
    clear_pivots(middle, end, begin, middle, pivots);
    if (!reduce_rows(middle, end, pivots)) return false;
    clear_pivots(begin, middle, middle, end, pivots);
    return true;
  }
  std::size_t column = 0;
  while (column < columns_ && is_zero_at(begin, column)) ++column;
  if (column == columns_) return true;
  pivots[begin] = column;
  Scalar value(ring_.degree());
  get(begin, column, value);
  const std::optional<Scalar> inverse = ring_.inverse(value);
  if (!inverse) return false;
  copy(rows_, begin, 0, stride_);
  clear(begin, 0, stride_);
  add_multiple(begin, rows_, *inverse, 0, stride_);
  return true;
}

// Clears the pivot columns of some rows in reduced echelon form from the rows `begin` to `end`.
template <class T>
void ResidueMatrix<T>::clear_pivots(std::size_t begin, std::size_t end, std::size_t sources_begin,
                                    std::size_t sources_end,
                                    const std::vector<std::size_t>& pivots) {
  RowNumbers sources;
  std::size_t first = columns_;
  for (std::size_t row = sources_begin; row < sources_end; ++row) {
    if (pivots[row] != no_column) sources.push_back(row);
    first = std::min(first, pivots[row]);
  }
  RowNumbers targets;
  Scalar factors;
  factors.reserve((end - begin) * sources.size() * ring_.degree());
  for (std::size_t row = begin; row < end; ++row) {
    targets.push_back(row);
    for (const std::uint32_t source : sources) {
      for (std::size_t k = 0; k < ring_.degree(); ++k)
        factors.push_back(ring_.minus(0, plane(row, k)[pivots[source]]));
    }
  }
  add_combinations(targets, sources, factors, first);
}

template class ResidueMatrix<std::uint16_t>;
template class ResidueMatrix<std::uint32_t>;
template class ResidueMatrix<std::uint64_t>;

}  // namespace hirz
