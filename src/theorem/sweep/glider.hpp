// The inner loop of a sweep at great heights: many tails, one in each lane of a vector, take up one
// layer at a time. A tail is held as what the next m layers owe to the reductions that have begun
// ("The glide" in docs/theorem.md). TailPusher is its oracle.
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
  // A reduction was not of the paper's kind, so nothing here may be used.
  [[nodiscard]] bool broken() const { return broken_; }

  // A diagram that ends in the next layer, of which it lacks this many cells.
  void add_end(int lacking);
  // The tails of `other`, from that index on.
  void add(const Glider& other, std::size_t first = 0);
  void push(int height, std::int64_t count);
  // Keeps one of equal tails. Those before the first repeat stay in their places.
  void merge();

  // The next m layers, less what this tail takes from them. It breaks if they cannot pay.
  Diagram paid(std::size_t tail, Diagram layers);

 private:
  // Row i < m is the drop from the debt of the i-th layer to that of the next. Then comes the debt
  // of the first layer, and the widest gap that it may have.
  [[nodiscard]] std::size_t rows() const { return m_ + 2; }
  std::uint16_t& at(std::size_t tail, std::size_t row) {
    return blocks_[tail / lanes * rows() + row][tail % lanes];
  }
  [[nodiscard]] std::uint16_t at(std::size_t tail, std::size_t row) const {
    return blocks_[tail / lanes * rows() + row][tail % lanes];
  }
  void resize(std::size_t size);

  int m_;
  std::size_t size_ = 0;
  std::vector<Lanes> blocks_;
  std::int64_t unmerged_layers_ = 0;
  bool broken_ = false;
};

}  // namespace hirz
