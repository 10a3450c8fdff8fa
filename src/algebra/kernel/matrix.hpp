// Dense matrices over a small prime field, laid out as the kernels need them: aligned, and with
// rows of whole vectors.
#pragma once

#include <boost/align/aligned_allocator.hpp>
#include <cstdint>
#include <vector>

#include "algebra/field/prime_field.hpp"

namespace hirz {

inline constexpr std::size_t cache_line_bytes = 64;
template <class Value>
using AlignedVector =
    std::vector<Value, boost::alignment::aligned_allocator<Value, cache_line_bytes>>;

// The kernels work on this many columns at a time.
inline constexpr std::size_t column_unit = 16;

constexpr std::size_t round_up_columns(std::size_t columns) {
  return (columns + column_unit - 1) / column_unit * column_unit;
}

// Some rows of a matrix. Only the columns [begin, end), multiples of column_unit, are touched.
struct Rows {
  Entry* data = nullptr;
  std::size_t stride = 0;
  std::size_t count = 0;
  std::size_t begin = 0;
  std::size_t end = 0;

  Entry* operator[](std::size_t row) const { return data + row * stride; }
  [[nodiscard]] Rows slice(std::size_t first, std::size_t last) const {
    return {data + first * stride, stride, last - first, begin, end};
  }
};

// Starts as zeros. Refuses a size that is past the memory limit.
class Matrix {
 public:
  Matrix(std::size_t rows, std::size_t columns);
  Matrix(Matrix&&) = default;  // a copy would point into the original

  Entry* operator[](std::size_t row) { return rows_[row]; }
  const Entry* operator[](std::size_t row) const { return rows_[row]; }
  [[nodiscard]] Rows rows() { return rows_; }

 private:
  AlignedVector<Entry> storage_;
  Rows rows_;
};

double matrix_bytes(double rows, double columns);
void require_matrix_memory(double rows, double columns);

}  // namespace hirz
