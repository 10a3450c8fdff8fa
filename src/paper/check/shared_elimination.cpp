// The core is eliminated once. Then the steps of walk_plan.hpp visit every pair of tails.
#include "paper/check/shared_elimination.hpp"

#include <algorithm>
#include <cstring>

#include "algebra/elimination/interpolation_matrix.hpp"
#include "algebra/elimination/recurrence.hpp"
#include "algebra/kernel/kernel.hpp"
#include "paper/check/walk_plan.hpp"

namespace hirz {
namespace {

// Runs the two walks on the columns that the core left free.
class Walker {
 public:
  Walker(int m, const PrimeField& field, const WalkPlan& lefts, const WalkPlan& rights,
         std::vector<std::size_t> free_columns)
      : conditions_(conditions(m)),
        field_(field),
        lefts_(lefts),
        rights_(rights),
        original_(std::move(free_columns)),
        taken_(original_.size() + 1),
        pivots_(lefts.most_cells + rights.most_cells + 1),
        stack_(lefts.stack_rows + rights.stack_rows, original_.size()) {}

  // `schur` holds the rows of both envelopes, in the columns of the whole matrix.
  void run(Rows schur, std::size_t core_cells, std::size_t core_reach, std::size_t right_count,
           std::vector<bool>& good) {
    for (std::size_t i = 0; i < schur.count; ++i) {
      for (std::size_t j = 0; j < original_.size(); ++j) stack_[i][j] = schur[i][original_[j]];
    }
    core_cells_ = core_cells;
    const Frame first{stack_.rows().slice(0, schur.count), 0, 0, 0, core_reach};
    walk(lefts_, first, rights_.most_cells, [&](std::size_t left, const Frame& frame) {
      Frame start = opened(frame, frame.pivots + rights_.most_cells);
      copy_rows(frame, frame.rows.count - lefts_.passengers, lefts_.passengers, start);
      walk(rights_, start, 0, [&](std::size_t right, const Frame& end) {
        good[left * right_count + right] = is_good(end);
      });
    });
  }

 private:
  struct Frame {
    Rows rows;
    std::size_t spent;       // rows of this frame that have been pivoted on
    std::size_t pivots;      // all pivots since the core
    std::size_t first_free;  // the leftmost column without a pivot
    std::size_t reach;       // one past the rightmost pivot, in the columns of the whole matrix
  };

  [[nodiscard]] std::size_t filled_columns(std::size_t pivots) const {
    return (core_cells_ + pivots) / conditions_ * conditions_;
  }

  [[nodiscard]] bool is_good(const Frame& frame) const {
    const std::size_t filled = filled_columns(frame.pivots);
    return original_[frame.first_free] >= filled && frame.reach <= filled + conditions_;
  }

  // An empty frame above `frame`, with only the columns in which a good diagram of at most
  // `most_pivots` cells beside the core can have pivots.
  [[nodiscard]] Frame opened(Frame frame, std::size_t most_pivots) const {
    const std::size_t needed = filled_columns(most_pivots) + conditions_ - core_cells_;
    frame.rows = frame.rows.slice(frame.rows.count, frame.rows.count);
    frame.rows.end = std::min(frame.rows.end, round_up_columns(needed));
    frame.spent = 0;
    return frame;
  }

  static void copy_rows(const Frame& from, std::size_t first, std::size_t count, Frame& to) {
    for (std::size_t i = first; i < first + count; ++i) {
      const Entry* source = from.rows[i];
      Entry* target = to.rows[to.rows.count++];
      for (std::size_t x = to.rows.begin; x < to.rows.end; x += column_unit) {
        std::memmove(target + x, source + x, column_unit * sizeof(Entry));
      }
    }
  }

  // Returns false if a row vanishes.
  bool eliminate(Frame& frame, std::size_t count) {
    Pivot* found = &pivots_[frame.pivots];
    kernel_.eliminate(field_, frame.rows.slice(frame.spent, frame.rows.count), count, found);
    if (std::find(found, found + count, no_pivot) != found + count) return false;
    for (std::size_t i = 0; i < count; ++i) {
      taken_[found[i]] = 1;
      frame.reach = std::max(frame.reach, original_[found[i]] + 1);
    }
    frame.spent += count;
    frame.pivots += count;
    while (taken_[frame.first_free] != 0) ++frame.first_free;
    frame.rows.begin = frame.first_free / column_unit * column_unit;
    return true;
  }

  void undo_pivots(std::size_t first, std::size_t last) {
    for (std::size_t i = first; i < last; ++i) taken_[pivots_[i]] = 0;
  }

  // A tail that is never reached stays unproved. `later_cells` may still follow each tail.
  template <class Reach>
  void walk(const WalkPlan& plan, Frame frame, std::size_t later_cells, const Reach& reach) {
    const std::size_t start = frame.pivots;
    std::vector<Frame> below;
    for (std::size_t next = 0; next < plan.steps.size();) {
      const WalkStep& step = plan.steps[next++];
      switch (step.kind) {
        case WalkStep::Kind::eliminate:
          if (!eliminate(frame, step.a)) next = step.b;
          break;
        case WalkStep::Kind::reach:
          reach(step.a, frame);
          break;
        case WalkStep::Kind::open:
          below.push_back(frame);
          frame = opened(frame, start + step.a + later_cells);
          break;
        case WalkStep::Kind::replace:
          frame.rows.data = below.back().rows.data;
          break;
        case WalkStep::Kind::copy:
          copy_rows(below.back(), step.a, step.b, frame);
          break;
        case WalkStep::Kind::forget:
          below.pop_back();
          break;
        case WalkStep::Kind::close:
          undo_pivots(below.back().pivots, frame.pivots);
          frame = below.back();
          below.pop_back();
          break;
      }
    }
    undo_pivots(start, frame.pivots);
  }

  std::size_t conditions_;
  const PrimeField& field_;
  const Kernel& kernel_ = kernel();
  const WalkPlan& lefts_;
  const WalkPlan& rights_;
  std::size_t core_cells_ = 0;
  std::vector<std::size_t> original_;  // the column of the whole matrix, for each column here
  std::vector<std::uint8_t> taken_;
  std::vector<Pivot> pivots_;
  Matrix stack_;
};

}  // namespace

std::vector<bool> prove_good_shared(int m, const Product& product, const PrimeField& field,
                                    Random& random) {
  std::vector<bool> good(product.pairs());
  if (good.empty()) return good;
  const WalkPlan rights = plan_walk(product.rights, 0);
  const WalkPlan lefts = plan_walk(product.lefts, cells(rights.envelope));

  const std::size_t core_cells = cells(product.core);
  const bool recurs = suits_recurrence(product.core);
  const std::size_t core_rows = recurs ? recurrence_scratch_rows : core_cells;
  const std::size_t rows = core_rows + cells(lefts.envelope) + cells(rights.envelope);
  const std::size_t points =
      (core_cells + lefts.most_cells + rights.most_cells) / conditions(m) + 1;
  Matrix matrix(rows, points * conditions(m));
  const InterpolationMatrix interpolation(
      field, std::vector<int>(points, m),
      tallest_layer(joined({lefts.envelope, product.core, rights.envelope})), random);
  const std::int64_t core_x = std::ssize(lefts.envelope);
  const std::size_t row = interpolation.write(lefts.envelope, core_x - 1, -1, matrix, core_rows);
  interpolation.write(rights.envelope, core_x + std::ssize(product.core), 1, matrix, row);

  std::vector<Pivot> pivots(core_cells);
  if (recurs) {
    pivots = eliminate_by_recurrence(interpolation, product.core, core_x, matrix.rows());
  } else {
    interpolation.write(product.core, core_x, 1, matrix, 0);
    kernel().eliminate(field, matrix.rows(), core_cells, pivots.data());
  }
  std::vector<bool> taken(interpolation.columns());
  std::size_t reach = 0;
  for (const Pivot pivot : pivots) {
    if (pivot == no_pivot) return good;
    taken[pivot] = true;
    reach = std::max<std::size_t>(reach, pivot + 1);
  }
  std::vector<std::size_t> free_columns;
  for (std::size_t column = 0; column < taken.size(); ++column) {
    if (!taken[column]) free_columns.push_back(column);
  }
  Walker(m, field, lefts, rights, std::move(free_columns))
      .run(matrix.rows().slice(core_rows, rows), core_cells, reach, product.rights.size(), good);
  return good;
}

}  // namespace hirz
