// Step 4: a space of polynomials modulo a fresh prime, cut down by many conditions at a time (Lemma
// 9 of docs/theorem.md). Its dimension is never below the one at general points. It takes about
// height * conditions^2 steps.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "base/random.hpp"
#include "verify/postponed_steps.hpp"

namespace hirz::verify {

// The cells of a row have begin <= x < end.
struct Row {
  int begin = 0;
  int end = 0;
  auto operator<=>(const Row&) const = default;
};
using Rows = std::vector<Row>;

// A condition is a derivative at a point, or asks that a cell be absent.
struct Condition {
  enum class Kind : std::uint8_t { point, left_cell, right_cell };
  Kind kind = Kind::point;
  int which = 0;  // the point, or the row
  int order = 0;  // of the derivative in x, or the number of cells that lie further out
};
using Selector = std::function<bool(const Condition&)>;

struct Points {
  std::vector<int> multiplicities;
  bool first_on_axis = false;  // on y = 0, where it costs next to nothing
};

class Generators {
 public:
  // All polynomials on these rows. Of each row, `lacking` says how many cells may be taken from
  // its left and right end later.
  Generators(const Points& points, const Rows& rows, const Rows& lacking, Random& random);

  // Here and in `keeping`, a selector that takes a condition must also take those before it in its
  // run.
  void impose(const Selector& selected);
  // The copy is only for rows that end at least `shorter` cells sooner.
  [[nodiscard]] Generators keeping(const Selector& selected, int shorter = 0) const;

  // For tests: the other conditions always wait for this many orders. It changes no result.
  void force_postponing(int orders) { forced_orders_ = orders; }

  // For rows that all end `shorter` cells sooner.
  [[nodiscard]] std::int64_t dimension(int shorter = 0) const;
  // How many values of each generator are kept.
  [[nodiscard]] std::size_t columns() const;
  [[nodiscard]] const std::vector<int>& rooms() const { return rooms_; }

 private:
  // Conditions at one x, a column each. The first row is 1 where the column before has one order
  // less. The others hold the values on the generators.
  struct Block {
    int x = 0;
    std::vector<Condition> conditions;
    std::vector<std::pair<std::size_t, std::size_t>> runs;  // the columns that are still to come
    std::size_t width = 0;
    Words values;
    Word* row(std::size_t generator) { return values.data() + (generator + 1) * width; }
  };
  using Run = std::pair<Block*, std::size_t>;

  Generators() = default;
  void add_blocks(int x, const std::vector<Condition>& conditions,
                  const std::function<void(Block&)>& fill);
  void add_point(int m, int point, const Rows& rows, int x, int y);
  void impose_first_of(std::span<const Run> runs);
  [[nodiscard]] int orders_to_postpone(std::span<const Run> runs, const Selector& selected) const;
  void impose_postponing(std::span<const Run> runs, const Selector& selected, int orders);
  [[nodiscard]] Block part_of(const Block& block, const Selector& selected, int shorter) const;

  int prime_ = 0;
  std::vector<int> rooms_;  // the space has the basis x^k g_i, for k < rooms_[i]
  std::vector<Block> blocks_;
  std::optional<PostponedSteps> postponed_;  // of a part that goes first
  std::optional<int> forced_orders_;
  std::size_t last_others_ = 0;
};

}  // namespace hirz::verify
