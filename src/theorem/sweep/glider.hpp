// The inner loop of the glide: many tails, one in each lane of a vector, take up one layer at a
// time. A tail is held as its debts, which are the cells that the next m layers must give to
// reductions that have begun. A layer costs a few instructions for 32 tails. TailPusher is the
// plain method that the tests compare it with.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "geometry/diagram.hpp"

namespace hirz {

class Glider {
 public:
  // Layers up to this high keep every number within 16 bits.
  static constexpr int greatest_height = 60'000;
  static constexpr std::size_t lanes = 32;
  struct alignas(2 * lanes) Lanes : std::array<std::uint16_t, lanes> {};

  explicit Glider(int m) : m_(m) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  // Whether some reduction did not follow the paper's rule. The debts do not describe such a one,
  // so no result may then be used.
  [[nodiscard]] bool broken() const { return broken_; }

  // Adds the tail of a diagram that ends in the next layer, and lacks this many of its cells.
  void add_end(int lacking);
  // The tails of `other`, from that index on.
  void add(const Glider& other, std::size_t first = 0);
  void push(int height, std::int64_t count);
  // Keeps one of equal tails. Those before the first repeat stay in their places.
  void merge();
  // Adds what any multiple of `count` layers in front of the tails leaves.
  void close_under(int height, std::int64_t count);

  // What is left of the next m layers once they have paid the debts of this tail. The glider is
  // broken if they cannot pay.
  Diagram paid(std::size_t tail, Diagram layers);

 private:
  struct Index;

  // A tail has m + 2 numbers. The i-th says by how much the debt of layer i exceeds that of layer i
  // + 1. Then come the debt of the first layer, and the most by which that layer may fall short of
  // its debt.
  [[nodiscard]] std::size_t rows() const { return m_ + 2; }
  std::uint16_t& at(std::size_t tail, std::size_t row) {
    return blocks_[tail / lanes * rows() + row][tail % lanes];
  }
  [[nodiscard]] std::uint16_t at(std::size_t tail, std::size_t row) const {
    return blocks_[tail / lanes * rows() + row][tail % lanes];
  }
  void resize(std::size_t size);
  void merge_from(std::size_t first, Index& index);

  int m_;
  std::size_t size_ = 0;
  std::vector<Lanes> blocks_;
  std::int64_t unmerged_layers_ = 0;
  bool broken_ = false;
};

}  // namespace hirz
