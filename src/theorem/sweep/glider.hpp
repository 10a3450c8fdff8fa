// The inner loop of the glide: many tails, one in each lane of a vector, take up one layer at a
// time. A tail is held as its debts, which are the cells that the next m layers must give to
// reductions that have begun. A layer costs a few instructions for 32 tails. TailPusher is the
// plain method that the tests compare it with.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <vector>

#include "base/limits.hpp"
#include "geometry/diagram.hpp"

namespace hirz {

inline constexpr std::size_t glider_lanes = 32;
template <class Word>
struct alignas(2 * glider_lanes) GliderLanes : std::array<Word, glider_lanes> {};

// The word has 16 bits, or 32 for the tall layers of the plane's window.
template <class Word>
class Glider {
 public:
  // No number of a tail is more than m above the height of its layer.
  static constexpr int greatest_height = sizeof(Word) == 2 ? 60'000 : 2'000'000'000;
  static_assert(greatest_height + limits::plane_multiplicity <= std::numeric_limits<Word>::max());

  explicit Glider(int m) : m_(m) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  // Whether some reduction did not follow the paper's rule. The debts do not describe such a one,
  // so no result may then be used.
  [[nodiscard]] bool broken() const { return broken_; }

  // Adds the tail of a diagram that ends in the next layer, and lacks this many of its cells.
  void add_end(int lacking);
  // The tails of `other`, from that index on.
  void add(const Glider& other, std::size_t first = 0);
  // Takes up so many layers. The first has this height, and each is `fall` lower than the last.
  void push(int height, std::int64_t count, int fall = 0);
  // Keeps one of equal tails. Those before the first repeat stay in their places.
  void merge();
  // Adds what any multiple of `count` layers in front of the tails leaves.
  void close_under(int height, std::int64_t count);

  // What is left of the next m layers once they have paid the debts of this tail. The glider is
  // broken if they cannot pay.
  Diagram paid(std::size_t tail, Diagram layers);

 private:
  static constexpr std::size_t lanes = glider_lanes;
  struct Index;

  // A tail has m + 2 numbers. The i-th says by how much the debt of layer i exceeds that of layer i
  // + 1. Then come the debt of the first layer, and the most by which that layer may fall short of
  // its debt.
  [[nodiscard]] std::size_t rows() const { return m_ + 2; }
  Word& at(std::size_t tail, std::size_t row) {
    return blocks_[tail / lanes * rows() + row][tail % lanes];
  }
  [[nodiscard]] Word at(std::size_t tail, std::size_t row) const {
    return blocks_[tail / lanes * rows() + row][tail % lanes];
  }
  void resize(std::size_t size);
  bool push_blocks(std::size_t first, std::size_t last, int height, std::int64_t count, int fall);
  void merge_from(std::size_t first, Index& index);

  int m_;
  std::size_t size_ = 0;
  std::vector<GliderLanes<Word>> blocks_;
  std::int64_t unmerged_layers_ = 0;
  bool broken_ = false;
};

}  // namespace hirz
