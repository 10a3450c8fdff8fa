// Rows are eliminated in blocks by FLINT's reduced echelon form, in the cube of the order.
#include "verify/v1/echelon.hpp"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <numeric>

#include "base/eliminated_rows.hpp"
#include "base/limits.hpp"

namespace hirz::verify {
namespace {

// About 2^25: bad luck is rare, and FLINT still sums products in one word.
ulong random_prime(Random& random) {
  return n_nextprime((1U << 25U) + random.below(1U << 20U), 1);
}

// table[e][k] is the k-th derivative of t^e at t = value.
std::vector<std::vector<ulong>> derivative_table(int exponents, int orders, ulong value,
                                                 ulong prime) {
  std::vector<std::vector<ulong>> table(exponents, std::vector<ulong>(orders));
  for (int e = 0; e < exponents; ++e) {
    table[e][0] = e == 0 ? 1 : table[e - 1][0] * value % prime;
    for (int k = 1; k < orders && e > 0; ++k) table[e][k] = table[e - 1][k - 1] * e % prime;
  }
  return table;
}

Monomials sorted(Monomials rows) {
  std::ranges::sort(rows);
  return rows;
}

}  // namespace

Monomials monomials(const Layers& layers, int x, int direction) {
  Monomials cells;
  for (const int height : layers) {
    for (int y = 0; y < height; ++y) cells.push_back({x, y});
    x += direction;
  }
  return cells;
}

Matrix::Matrix(std::size_t rows, std::size_t columns, ulong prime) {
  constexpr double copies = 4;  // an elimination holds several such matrices
  require_memory(copies * sizeof(ulong) * static_cast<double>(rows) * static_cast<double>(columns),
                 "the verifier's matrix");
  nmod_mat_init(&matrix_, static_cast<slong>(rows), static_cast<slong>(columns), prime);
}

Matrix::Matrix(Matrix&& other) noexcept {
  std::swap(matrix_, other.matrix_);
}

Matrix& Matrix::operator=(Matrix&& other) noexcept {
  std::swap(matrix_, other.matrix_);
  return *this;
}

Echelon::Echelon(int m, int points, Monomials rows, Random& random)
    : conditions_(m * (m + 1) / 2),
      all_columns_(points * conditions_),
      rows_(sorted(std::move(rows))),
      schur_(rows_.size(), all_columns_, random_prime(random)) {
  columns_.resize(all_columns_);
  std::iota(columns_.begin(), columns_.end(), 0);
  const ulong prime = schur_.prime();
  for (int point = 0; point < points && !rows_.empty(); ++point) {
    const auto by_x = derivative_table(rows_.back().x + 1, m, random.below(prime), prime);
    const auto by_y = derivative_table(UINT8_MAX, m, random.below(prime), prime);
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      int column = point * conditions_;
      for (int dx = 0; dx < m; ++dx) {
        for (int dy = 0; dx + dy < m; ++dy)
          schur_[row][column++] = by_x[rows_[row].x][dx] * by_y[rows_[row].y][dy] % prime;
      }
    }
  }
}

Echelon::Echelon(const Echelon& before, Monomials rows, std::vector<int> columns, int more_rows,
                 int all_columns)
    : conditions_(before.conditions_),
      all_columns_(all_columns),
      size_(before.size_ + more_rows),
      rows_(sorted(std::move(rows))),
      columns_(std::move(columns)),
      schur_(rows_.size(), columns_.size(), before.schur_.prime()) {}

const ulong* Echelon::row_of(Monomial monomial) const {
  const auto found = std::ranges::lower_bound(rows_, monomial);
  if (found == rows_.end() || *found != monomial)
    fail(Exit::failure, "internal error: the verifier lost a row");
  return schur_[found - rows_.begin()];
}

int Echelon::rank(int r) const {
  const int columns = std::min(r * conditions_, all_columns_);
  return columns - static_cast<int>(std::ranges::lower_bound(columns_, columns) - columns_.begin());
}

Echelon Echelon::eliminate(const Monomials& used, Monomials kept, int points) const {
  const int all_columns = std::min(all_columns_, points * conditions_);
  // The reduced row echelon form of the used rows is (identity | R), up to the order of columns.
  const std::size_t width = std::ranges::lower_bound(columns_, all_columns) - columns_.begin();
  Matrix form(used.size(), width, schur_.prime());
  for (std::size_t i = 0; i < used.size() && width > 0; ++i)
    std::copy_n(row_of(used[i]), width, form[i]);
  const std::size_t rank = used.empty() || width == 0 ? 0 : nmod_mat_rref(form.get());
  count_eliminated(rank);
  std::vector<std::size_t> pivots;
  std::vector<std::size_t> others;
  std::vector<int> columns;
  for (std::size_t j = 0; j < width; ++j) {
    const bool is_pivot = pivots.size() < rank && form[pivots.size()][j] != 0;
    (is_pivot ? pivots : others).push_back(j);
    if (!is_pivot) columns.push_back(columns_[j]);
  }

  // A kept row (u | v) becomes v - uR.
  Echelon after(*this, std::move(kept), std::move(columns), static_cast<int>(used.size()),
                all_columns);
  if (after.rows_.empty() || others.empty()) return after;
  Matrix r(rank, others.size(), schur_.prime());
  Matrix u(after.rows_.size(), rank, schur_.prime());
  for (std::size_t i = 0; i < rank; ++i)
    std::ranges::transform(others, r[i], [&](std::size_t j) { return form[i][j]; });
  for (std::size_t i = 0; i < after.rows_.size(); ++i) {
    const auto entry = [row = row_of(after.rows_[i])](std::size_t j) { return row[j]; };
    std::ranges::transform(others, after.schur_[i], entry);
    if (rank > 0) std::ranges::transform(pivots, u[i], entry);
  }
  if (rank > 0) nmod_mat_submul(after.schur_.get(), after.schur_.get(), u.get(), r.get());
  return after;
}

}  // namespace hirz::verify
