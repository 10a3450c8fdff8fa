// The diagrams are halved by the layer in which they differ most. Each half clears the cells that
// all of it has lost, and drops those that none of it has lost. Once a row is one vector, the
// kernel takes over.
#include "algebra/elimination/lost_cells.hpp"

#include <algorithm>
#include <cstring>
#include <deque>

#include "base/wide_loops.hpp"

namespace hirz {
namespace {

// Every diagram of a set has lost at least least[i] cells of layer i, and at most most[i].
struct LossRange {
  Losses least{};
  Losses most{};
};

// Two diagrams at a time, since they fill the widest vector.
HIRZ_WIDE_LOOPS LossRange range_of(std::span<const Losses> diagrams) {
  constexpr std::size_t size = sizeof(Losses);
  std::array<std::uint8_t, 2 * size> least{};
  for (std::size_t i = 0; i < least.size(); ++i) least[i] = diagrams.back()[i % size];
  std::array<std::uint8_t, 2 * size> most = least;
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(diagrams.data());
  for (std::size_t pairs = diagrams.size() / 2; pairs > 0; --pairs, bytes += 2 * size) {
#pragma GCC unroll 1
    for (std::size_t i = 0; i < least.size(); ++i) {
      least[i] = bytes[i] < least[i] ? bytes[i] : least[i];
      most[i] = bytes[i] > most[i] ? bytes[i] : most[i];
    }
  }
  LossRange range;
  for (std::size_t i = 0; i < size; ++i) {
    range.least[i] = std::min(least[i], least[size + i]);
    range.most[i] = std::max(most[i], most[size + i]);
  }
  return range;
}

// A row for each polynomial, and a column for each cell that is still open.
struct CellMatrix {
  LossRange open;
  // A layer loses its cells from the top. The one after n others has the column top[i] - n.
  std::array<int, most_losing_layers> top{};
  std::size_t width = 0;
  std::vector<Entry*> rows;
  AlignedVector<Entry> entries;

  void lay_out(const LossRange& range, int layers, std::size_t count) {
    open = range;
    int columns = 0;
    for (int i = 0; i < layers; ++i) {
      columns += open.most[i] - open.least[i];
      top[i] = columns - 1 + open.least[i];
    }
    width = (columns + narrow_columns - 1) / narrow_columns * narrow_columns;
    // Copies go in whole vectors, and so may pass the last row.
    if (entries.size() < count * width + narrow_columns)
      entries.resize(count * width + narrow_columns);
    rows.resize(count);
    for (std::size_t k = 0; k < count; ++k) rows[k] = &entries[k * width];
  }
};

// The lost cells of a layer are a run of bits, which is the difference of two powers of 2.
HIRZ_WIDE_LOOPS void find_columns(const CellMatrix& matrix, std::span<const Losses> diagrams,
                                  Minor* minors) {
  std::array<std::uint32_t, sizeof(Losses)> lowest{};
  const Losses most = matrix.open.most;
  std::uint32_t ends = 0;
  for (std::size_t i = 0; most[i] > 0; ++i) {
    if (matrix.open.least[i] == most[i]) continue;
    lowest[i] = 1U << (matrix.top[i] + 1 - most[i]);
    ends += lowest[i] << (most[i] - matrix.open.least[i]);
  }
  for (std::size_t k = 0; k < diagrams.size(); ++k) {
    std::uint32_t starts = 0;
#pragma GCC unroll 1
    for (std::size_t i = 0; i < lowest.size(); ++i)
      starts += lowest[i] << static_cast<std::uint8_t>(most[i] - diagrams[k][i]);
    minors[k] = ends - starts;
  }
}

class LossWalk {
 public:
  explicit LossWalk(const PrimeField& field) : field_(field) {}

  std::vector<Losses> run(const FatPointIdeal& ideal, DiagramGroup& group, std::size_t lost) {
    const LossRange range = range_of(group.losses);
    layers_ = range.most.losing_layers();
    CellMatrix& whole = matrix_at(0);
    whole.lay_out({{}, range.most}, layers_, lost);
    std::fill_n(whole.entries.begin(), lost * whole.width, 0);
    // By falling leading monomial, which makes the first eliminations triangular.
    auto row = whole.rows.begin();
    for (int degree = group.layers - 1; row != whole.rows.end(); --degree) {
      for (int v = degree; v >= 0; --v) {
        if (!ideal.leads_with(degree, v)) continue;
        for (int i = group.layers - 1 - degree; i < layers_; ++i)
          ideal.write_part(degree, v, group.layers - 1 - i, range.most[i],
                           *row + whole.top[i] + 1 - range.most[i]);
        ++row;
      }
    }
    finish(0, group.losses, range);
    return std::move(failed_);
  }

 private:
  static CellMatrix& matrix_at(std::size_t depth) {
    static thread_local std::deque<CellMatrix> matrices;
    if (matrices.size() <= depth) matrices.resize(depth + 1);
    return matrices[depth];
  }

  // Copies the columns that are open in `range` to the next depth.
  CellMatrix& narrowed(std::size_t depth, const LossRange& range) const {
    CellMatrix& to = matrix_at(depth + 1);
    const CellMatrix& from = matrix_at(depth);
    to.lay_out(range, layers_, from.rows.size());
    std::array<std::pair<int, int>, most_losing_layers*(most_admissible_layers / column_unit + 1)>
        pieces;
    std::size_t count = 0;
    for (int i = 0; i < layers_; ++i) {
      for (int n = range.most[i] - 1; n >= range.least[i]; n -= column_unit)
        pieces[count++] = {from.top[i] - n, to.top[i] - n};
    }
    for (std::size_t k = 0; k < from.rows.size(); ++k) {
      for (const auto& [source, target] : std::span(pieces).first(count))
        std::memcpy(to.rows[k] + target, from.rows[k] + source, column_unit * sizeof(Entry));
    }
    return to;
  }

  // Uses up the matrix at this depth.
  void finish(std::size_t depth, std::span<Losses> diagrams, const LossRange& range) {
    static thread_local std::vector<std::uint32_t> columns;
    CellMatrix& matrix = matrix_at(depth);
    columns.clear();
    for (int i = 0; i < layers_; ++i) {
      for (int n = matrix.open.least[i]; n < range.least[i]; ++n)
        columns.push_back(matrix.top[i] - n);
    }
    if (!kernel().clear_columns(field_, matrix.rows, columns, matrix.width)) {
      failed_.insert(failed_.end(), diagrams.begin(), diagrams.end());
      return;
    }
    matrix.rows.resize(matrix.rows.size() - columns.size());
    if (matrix.rows.empty()) return;

    int widest = 0;
    std::size_t open = 0;
    const auto spread = [&](int i) { return range.most[i] - range.least[i]; };
    for (int i = 0; i < layers_; ++i) {
      open += spread(i);
      if (spread(i) > spread(widest)) widest = i;
    }
    if (open <= narrow_columns) return finish_narrow(narrowed(depth, range), diagrams);
    const int middle = (range.least[widest] + range.most[widest]) / 2;
    std::size_t low = 0;
    for (Losses& losses : diagrams) {
      const bool is_low = losses[widest] <= middle;
      std::swap(losses, diagrams[low]);
      low += is_low ? 1 : 0;
    }
    for (const std::span<Losses> half : {diagrams.first(low), diagrams.subspan(low)}) {
      const LossRange own = range_of(half);
      narrowed(depth, {range.least, own.most});
      finish(depth + 1, half, own);
    }
  }

  void finish_narrow(const CellMatrix& matrix, std::span<const Losses> diagrams) {
    static thread_local std::vector<Minor> minors;
    static thread_local std::vector<Minor> singular;
    minors.resize(diagrams.size());
    find_columns(matrix, diagrams, minors.data());
    singular.clear();
    kernel().find_singular(field_, matrix.rows[0], matrix.rows.size(), minors, singular);
    for (const Minor minor : singular) {
      Losses& losses = failed_.emplace_back(matrix.open.least);
      for (int i = 0; i < layers_; ++i) {
        while (losses[i] < matrix.open.most[i] && (minor >> (matrix.top[i] - losses[i]) & 1U) != 0)
          ++losses[i];
      }
    }
  }

  const PrimeField& field_;
  int layers_ = 0;  // that have losses
  std::vector<Losses> failed_;
};

}  // namespace

std::vector<Losses> diagrams_with_curves(const PrimeField& field, const FatPointIdeal& ideal,
                                         DiagramGroup& group) {
  const std::size_t lost = group.losses.at(0).total();
  // The conditions are then dependent, even on the whole triangle.
  if (ideal.dimension_below(group.layers) != lost) return group.losses;
  return lost == 0 ? std::vector<Losses>() : LossWalk(field).run(ideal, group, lost);
}

}  // namespace hirz
