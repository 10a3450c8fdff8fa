// Only one working row for each height is kept. The pivot rows are gathered, and subtracted from
// any other rows in blocks.
#include "algebra/elimination/recurrence.hpp"

#include <algorithm>
#include <array>

#include "base/eliminated_rows.hpp"
#include "base/error.hpp"
#include "base/limits.hpp"

namespace hirz {
namespace {

// Collects pivot rows, so that the blocked kernel can subtract them from the rows below.
class Batch {
 public:
  Batch(const PrimeField& field, Rows rows) : field_(field), rows_(rows) {}

  // Returns the copy. The row is zero before `begin`, which never goes back.
  const Entry* add(const Entry* row, std::size_t begin) {
    if (count_ == recurrence_scratch_rows) flush();
    if (count_ == 0) rows_.begin = begin;
    Entry* copy = rows_[count_++];
    std::copy(row + rows_.begin, row + rows_.end, copy + rows_.begin);
    return copy;
  }

  void flush() {
    // Rows of zeros have no pivot, and so change nothing.
    for (; count_ < recurrence_scratch_rows; ++count_) std::fill_n(rows_[count_], rows_.end, 0);
    std::array<Pivot, recurrence_scratch_rows> pivots{};
    if (rows_.count > count_) kernel().eliminate(field_, rows_, count_, pivots.data());
    if (rows_.count == count_) count_eliminated(count_);
    count_ = 0;
  }

 private:
  const PrimeField& field_;
  Rows rows_;
  std::size_t count_ = 0;
};

// The row of the cell at (layer, y), plus multiples of the rows of earlier cells.
struct WorkingRow {
  std::size_t layer;
  std::size_t y;
  auto operator<=>(const WorkingRow&) const = default;
};

}  // namespace

bool suits_recurrence(DiagramView layers) {
  constexpr std::int64_t least_mean_length = 30;
  return !layers.empty() && std::ranges::is_sorted(layers) &&
         cells(layers) > least_mean_length * layers.back();
}

std::vector<Pivot> eliminate_by_recurrence(const InterpolationMatrix& interpolation,
                                           DiagramView layers, std::int64_t x, Rows rows) {
  if (!std::ranges::is_sorted(layers))
    fail(Exit::failure, "internal error: the recurrence was given layers that fall");
  const PrimeField& field = interpolation.field();
  const Kernel& chosen = kernel();
  const Matrix times_x = interpolation.times_x();
  Matrix working(tallest_layer(layers), interpolation.columns());
  std::vector<WorkingRow> active;  // earliest first
  std::vector<std::size_t> first_row{0};
  for (std::size_t layer = 0; layer < layers.size(); ++layer) {
    first_row.push_back(first_row.back() + layers[layer]);
    for (std::size_t y = active.size(); y < layers[layer]; ++y) {
      interpolation.write_cell(x + static_cast<std::int64_t>(layer), y, working[y]);
      active.push_back({layer, y});
    }
  }

  std::vector<Pivot> pivots(first_row.back(), no_pivot);
  Batch batch(field, rows);
  for (std::size_t column = 0; column < interpolation.columns() && !active.empty(); ++column) {
    const auto first =
        std::ranges::find_if(active, [&](WorkingRow row) { return working[row.y][column] != 0; });
    if (first == active.end()) continue;
    const WorkingRow cell = *first;
    pivots[first_row[cell.layer] + cell.y] = static_cast<Pivot>(column);
    const std::size_t begin = column / column_unit * column_unit;
    const std::size_t size = rows.end - begin;
    const Entry* pivot_row = batch.add(working[cell.y], begin);
    const auto minus_inverse = static_cast<Entry>(-field.inverse(pivot_row[column]));
    for (auto later = active.erase(first); later != active.end(); ++later) {
      Entry* row = working[later->y];
      chosen.add_multiple(field, pivot_row + begin, field.product(row[column], minus_inverse),
                          row + begin, size);
    }
    const WorkingRow next{cell.layer + 1, cell.y};
    if (next.layer == layers.size()) continue;
    // Times x less the x of this column's point, which makes the row zero in this column too.
    chosen.multiply_bidiagonal(field, pivot_row + begin, {times_x[0] + begin, times_x[1] + begin},
                               times_x[0][column], working[cell.y] + begin, size);
    active.insert(std::ranges::upper_bound(active, next), next);
  }
  batch.flush();
  return pivots;
}

void require_pivot_memory(DiagramView diagram, double columns) {
  // The recurrence holds a working row and the factors of y for each height.
  const std::size_t working = 2 * tallest_layer(diagram) + recurrence_scratch_rows;
  const auto size = static_cast<double>(cells(diagram));
  require_matrix_memory(suits_recurrence(diagram) ? static_cast<double>(working) : size, columns);
  require_memory(sizeof(Pivot) * size, "the list of pivots");
}

std::vector<Pivot> pivot_columns(const InterpolationMatrix& interpolation, DiagramView diagram) {
  if (suits_recurrence(diagram)) {
    Matrix scratch(recurrence_scratch_rows, interpolation.columns());
    return eliminate_by_recurrence(interpolation, diagram, 0, scratch.rows());
  }
  Matrix matrix = interpolation.matrix(diagram);
  std::vector<Pivot> pivots(matrix.rows().count);
  kernel().eliminate(interpolation.field(), matrix.rows(), pivots.size(), pivots.data());
  return pivots;
}

}  // namespace hirz
