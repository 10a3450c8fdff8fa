// The factors for each power of y are made once, and those for each power of x once for its layer.
#include "algebra/elimination/interpolation_matrix.hpp"

#include <algorithm>
#include <numeric>

#include "algebra/kernel/kernel.hpp"
#include "geometry/condition_layout.hpp"

namespace hirz {
namespace {

// Distinct while the field has room: two points on one fibre are the likeliest kind of bad luck.
std::vector<Entry> draw_coordinates(const PrimeField& field, std::size_t count, Random& random) {
  std::vector<Entry> drawn;
  std::vector<bool> used(field.prime());
  while (drawn.size() < count) {
    const int value = random.between(1, field.prime() - 1);
    if (used[value]) continue;
    used[value] = true;
    drawn.push_back(field.entry(value));
    if (drawn.size() % (field.prime() - 1) == 0) used.assign(used.size(), false);
  }
  return drawn;
}

}  // namespace

InterpolationMatrix::InterpolationMatrix(const PrimeField& field,
                                         std::span<const int> multiplicities, std::size_t height,
                                         Random& random)
    : field_(field),
      multiplicities_(multiplicities.begin(), multiplicities.end()),
      xs_(draw_coordinates(field, multiplicities.size(), random)),
      ys_(draw_coordinates(field, multiplicities.size(), random)),
      columns_(std::accumulate(multiplicities.begin(), multiplicities.end(), std::size_t{0},
                               [](std::size_t sum, int m) { return sum + conditions(m); })),
      y_factors_(height, columns_) {
  for (std::size_t y = 0; y < height; ++y) {
    write_factor(Axis::y, static_cast<std::int64_t>(y), y_factors_[y]);
  }
}

// In the order of condition_layout.
void InterpolationMatrix::write_factor(Axis axis, std::int64_t exponent, Entry* out) const {
  std::vector<Entry> weights;
  for (std::size_t point = 0; point < multiplicities_.size(); ++point) {
    const int m = multiplicities_[point];
    while (std::ssize(weights) < m) weights.push_back(field_.entry(exponent - std::ssize(weights)));
    Entry value = field_.power((axis == Axis::x ? xs_ : ys_)[point], exponent);
    const Entry* first_run = out;
    for (int order = 0; order < m; value = field_.product(value, weights[order++])) {
      if (axis == Axis::y) {
        out = std::fill_n(out, m - order, value);
      } else {
        *out++ = value;
      }
    }
    for (int j = 1; j < m && axis == Axis::x; ++j) out = std::copy_n(first_run, m - j, out);
  }
}

void InterpolationMatrix::write_cell(std::int64_t x, std::size_t y, Entry* out) const {
  write_factor(Axis::x, x, out);
  kernel().multiply(field_, out, y_factors_[y], out, round_up_columns(columns_));
}

// By Leibniz, condition (i,j) of x f is x times condition (i,j) of f, plus i x times (i-1,j).
Matrix InterpolationMatrix::times_x() const {
  Matrix result(2, columns_);
  for (const ConditionChain& chain : condition_layout(multiplicities_)) {
    for (std::size_t i = 0; i < chain.length; ++i) {
      result[0][chain.first + i] = xs_[chain.point];
      result[1][chain.first + i] = field_.entry(static_cast<std::int64_t>(i) * xs_[chain.point]);
    }
  }
  return result;
}

std::size_t InterpolationMatrix::write(DiagramView layers, std::int64_t x, int direction,
                                       Matrix& matrix, std::size_t row) const {
  Matrix x_factor(1, columns_);
  for (const Layer height : layers) {
    write_factor(Axis::x, x, x_factor[0]);
    for (std::size_t y = 0; y < height; ++y) {
      kernel().multiply(field_, x_factor[0], y_factors_[y], matrix[row++],
                        round_up_columns(columns_));
    }
    x += direction;
  }
  return row;
}

Matrix InterpolationMatrix::matrix(DiagramView diagram) const {
  Matrix result(cells(diagram), columns_);
  write(diagram, 0, 1, result, 0);
  return result;
}

}  // namespace hirz
