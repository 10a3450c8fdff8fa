// Dense matrices over F_p[w]/(f). A row has one plane of residues for each power of w, so that the
// inner loops are those of F_p. T is the word of residue_loops.hpp.
#pragma once

#include <algorithm>
#include <optional>

#include "algebra/field/residue_ring.hpp"
#include "algebra/kernel/matrix.hpp"
#include "algebra/kernel/residue_loops.hpp"

namespace hirz {

using RowNumbers = std::vector<std::uint32_t>;

template <class T>
class ResidueMatrix {
 public:
  // Starts as zeros. Two more rows, from the number `rows` on, are free for any use.
  ResidueMatrix(const ResidueRing& ring, std::size_t rows, std::size_t columns);
  static double bytes(const ResidueRing& ring, std::size_t rows, std::size_t columns) {
    return static_cast<double>(sizeof(T) * ring.degree() * (rows + 2)) *
           static_cast<double>(columns + vector_unit);
  }

  [[nodiscard]] std::size_t rows() const { return rows_; }
  T* plane(std::size_t row, std::size_t power) {
    return &entries_[(row * ring_.degree() + power) * stride_];
  }
  [[nodiscard]] const T* plane(std::size_t row, std::size_t power) const {
    return &entries_[(row * ring_.degree() + power) * stride_];
  }
  [[nodiscard]] bool is_zero_at(std::size_t row, std::size_t column) const {
    for (std::size_t k = 0; k < ring_.degree(); ++k) {
      if (plane(row, k)[column] != 0) return false;
    }
    return true;
  }
  void get(std::size_t row, std::size_t column, Scalar& value) const {
    for (std::size_t k = 0; k < value.size(); ++k) value[k] = plane(row, k)[column];
  }

  // These work on the columns from `first` to before `last`.
  void clear(std::size_t row, std::size_t first, std::size_t last);
  void copy(std::size_t target, std::size_t source, std::size_t first, std::size_t last);
  void add_multiple(std::size_t target, std::size_t source, const Scalar& factor, std::size_t first,
                    std::size_t last);

  // Each target gains a combination of the sources, which must be zero before the column `first`.
  // For each target in turn, `factors` has the residues of one scalar for each source.
  void add_combinations(const RowNumbers& targets, const RowNumbers& sources, const Scalar& factors,
                        std::size_t first);

  // Brings it to reduced echelon form without moving a row, and gives the leftmost column of each
  // row, or `no_column` if it is zero. Nothing, at a pivot that is no unit.
  static constexpr std::size_t no_column = SIZE_MAX;
  std::optional<std::vector<std::size_t>> reduce_to_echelon();

 private:
  bool reduce_rows(std::size_t begin, std::size_t end, std::vector<std::size_t>& pivots);
  void clear_pivots(std::size_t begin, std::size_t end, std::size_t sources_begin,
                    std::size_t sources_end, const std::vector<std::size_t>& pivots);

  const ResidueRing& ring_;
  std::size_t rows_;
  std::size_t columns_;
  std::size_t stride_;
  AlignedVector<T> entries_;
  Scalar multiple_;  // of a factor by a power of w
};

}  // namespace hirz
