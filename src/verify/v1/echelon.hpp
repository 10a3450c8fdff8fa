// For certificates of version 1: ranks by FLINT, at fresh points and modulo another prime.
#pragma once

#include <flint/nmod_mat.h>

#include <compare>
#include <vector>

#include "base/random.hpp"
#include "verify/v1/families.hpp"

namespace hirz::verify {

struct Monomial {
  int x;
  int y;
  auto operator<=>(const Monomial&) const = default;
};
using Monomials = std::vector<Monomial>;

// The cells of layers that stand at x, x + direction, and so on.
Monomials monomials(const Layers& layers, int x, int direction);

class Matrix {
 public:
  Matrix(std::size_t rows, std::size_t columns, ulong prime);
  Matrix(const Matrix&) = delete;
  Matrix(Matrix&& other) noexcept;
  Matrix& operator=(const Matrix&) = delete;
  Matrix& operator=(Matrix&& other) noexcept;
  ~Matrix() { nmod_mat_clear(&matrix_); }

  nmod_mat_struct* get() { return &matrix_; }
  ulong* operator[](std::size_t row) const {
    // The macro needs a matrix that has entries.
    return matrix_.c == 0 ? nullptr : &nmod_mat_entry(&matrix_, row, 0);
  }
  [[nodiscard]] ulong prime() const { return matrix_.mod.n; }

 private:
  nmod_mat_struct matrix_{};
};

// A matrix with a row for each monomial and a column for each condition, point by point, in which
// some rows have been eliminated. The rank of those rows at the first r points is the number of
// their pivots that lie at those points. The other rows are kept as a Schur complement.
class Echelon {
 public:
  Echelon(int m, int points, Monomials rows, Random& random);

  // Eliminates the rows `used`. Only the rows `kept` and the first `points` stay for later.
  [[nodiscard]] Echelon eliminate(const Monomials& used, Monomials kept, int points) const;

  // How many rows have been eliminated, and their rank at r points.
  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] int rank(int r) const;
  // r+1, for a diagram of that many rows more.
  [[nodiscard]] int points_for(int more_rows) const {
    return (size_ + more_rows) / conditions_ + 1;
  }

 private:
  Echelon(const Echelon& before, Monomials rows, std::vector<int> columns, int more_rows,
          int all_columns);
  [[nodiscard]] const ulong* row_of(Monomial monomial) const;

  int conditions_;
  int all_columns_;
  int size_ = 0;
  Monomials rows_;            // sorted
  std::vector<int> columns_;  // those without a pivot
  Matrix schur_;
};

}  // namespace hirz::verify
