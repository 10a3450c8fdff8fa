// The admissible diagrams of docs/mixed.md, by the heights of their layers: counting them, listing
// them, and undoing a reduction.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <vector>

namespace hirz::verify {

inline constexpr int largest_mixed_multiplicity = 24;
inline constexpr int most_layers = 127;

// The heights of the last layers of a diagram, from the right. All others are as in the triangle.
// Past the first layer they are 0.
struct alignas(32) Shape {
  std::array<std::uint8_t, 32> heights;
  auto operator<=>(const Shape&) const = default;
};

// By the number of layers.
using Shapes = std::map<int, std::vector<Shape>>;

Shape whole_triangle(int layers);

class AdmissibleShapes {
 public:
  // For every k up to this one, and every area at which the search can start.
  explicit AdmissibleShapes(int largest);

  // The k-admissible diagrams with so many cells.
  [[nodiscard]] std::uint64_t count(int k, int area) const;
  // `wanted` of them, after the first `skipped`.
  [[nodiscard]] Shapes list(int k, int area, std::uint64_t skipped, std::uint64_t wanted) const;

 private:
  // In how many ways the last `width` layers can lose `total` cells, if the last loses at most
  // `cap`.
  [[nodiscard]] std::uint64_t ways(int width, int cap, int total) const;
  [[nodiscard]] int most_lost(int width, int cap) const {
    return static_cast<int>(ways_[width].at(cap).size()) - 1;
  }
  void list_in_triangle(int k, int layers, int lost, std::uint64_t skipped,
                        std::vector<Shape>& out) const;

  std::vector<std::vector<std::vector<std::uint64_t>>> ways_;
};

// Lemma D: adds the j-admissible diagrams whose j-reduction is this one. Returns their number.
std::size_t undo_reduction(int j, int layers, const Shape& reduced, Shapes& found);

// Lemma B: the triangle, less the amounts j, ..., 1 of the least j that covers `spare` cells, but
// for the amount that is too much.
Shape last_shape(int layers, int spare);

}  // namespace hirz::verify
