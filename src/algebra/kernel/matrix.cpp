// A matrix is one block of memory, which is checked against the limit before it is taken.
#include "algebra/kernel/matrix.hpp"

#include <fmt/format.h>

#include "base/limits.hpp"

namespace hirz {

double matrix_bytes(double rows, double columns) {
  // The kernel packs max_products rows and columns besides the matrix.
  return sizeof(Entry) * (rows + max_products) * (columns + max_products);
}

void require_matrix_memory(double rows, double columns) {
  if (matrix_bytes(rows, columns) <= static_cast<double>(memory_limit())) return;
  require_memory(matrix_bytes(rows, columns),
                 fmt::format("a {:.0f} x {:.0f} matrix", rows, columns));
}

Matrix::Matrix(std::size_t rows, std::size_t columns) {
  require_matrix_memory(static_cast<double>(rows), static_cast<double>(columns));
  // An odd number of cache lines a row keeps the rows from meeting in one cache set.
  constexpr std::size_t line = cache_line_bytes / sizeof(Entry);
  const std::size_t stride = ((columns + line - 1) / line | 1U) * line;
  storage_.resize(rows * stride + line);
  rows_ = {storage_.data(), stride, rows, 0, round_up_columns(columns)};
}

}  // namespace hirz
