// Whole interpolation matrices at random points: a row for each monomial, and a column for each
// condition. They serve where generators.hpp does not apply. Writing one takes a product for each
// entry.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "algebra/kernel/matrix.hpp"
#include "base/random.hpp"
#include "geometry/diagram.hpp"

namespace hirz {

// The rows of the tuned path, at random points with non-zero coordinates.
//
// There the derivatives of order below m span the same conditions as x^i y^j (d/dx)^i (d/dy)^j with
// i + j < m. Those multiply x^u y^v by u(u-1)...(u-i+1) and v(v-1)...(v-j+1), so a row is the
// entrywise product of a vector for u and a vector for v. It is the reduction of an integer matrix,
// which is all a proof needs.
class InterpolationMatrix {
 public:
  // One point for each multiplicity. No layer may be higher than `height`.
  InterpolationMatrix(const PrimeField& field, std::span<const int> multiplicities,
                      std::size_t height, Random& random);

  [[nodiscard]] const PrimeField& field() const { return field_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  // Writes the rows of the layers, which stand at x, x + direction, ...; returns the next free row.
  std::size_t write(DiagramView layers, std::int64_t x, int direction, Matrix& matrix,
                    std::size_t row) const;
  [[nodiscard]] Matrix matrix(DiagramView diagram) const;
  void write_cell(std::int64_t x, std::size_t y, Entry* out) const;
  // The Bidiagonal, as two rows, that takes the row of any polynomial f to the row of x f.
  [[nodiscard]] Matrix times_x() const;

 private:
  enum class Axis { x, y };
  void write_factor(Axis axis, std::int64_t exponent, Entry* out) const;

  const PrimeField& field_;
  std::vector<int> multiplicities_;
  std::vector<Entry> xs_;
  std::vector<Entry> ys_;
  std::size_t columns_;
  Matrix y_factors_;
};

}  // namespace hirz
