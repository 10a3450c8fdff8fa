// The outlines (h,w,q) of docs/mixed.md for one largest multiplicity, and the diagrams that are
// admissible for any of them.
#pragma once

#include <functional>

#include "verify/mixed/shapes.hpp"

namespace hirz::verify {

// Its last layers, if it has so many.
Shape outline_shape(int h, int w, int q, int layers);

struct AlikeOutlines {
  std::vector<Shape> shapes;
  // The same, by the layer and then by the outline. Empty, if there is only one.
  std::vector<short> heights;
};

// Where the diagrams of one number of layers go, each time that a list has so many of them.
struct Spill {
  std::uint64_t count = UINT64_MAX;
  std::function<void(Shapes)> to = {};
};

class OutlineFamily {
 public:
  // Those with h >= least_h that do not fall below `lowest`. The triangle is always one.
  OutlineFamily(const AdmissibleShapes& shapes, int least_h, int lowest)
      : shapes_(shapes), least_h_(least_h), lowest_(lowest) {}

  // The k-admissible diagrams with so many cells. Those of the triangle have numbers, and these are
  // `wanted` of them, after the first `skipped`. Each other diagram goes with the last number that
  // is not after it in their order, or else with the first. Those can be far more.
  Shapes list(int k, int area, std::uint64_t skipped, std::uint64_t wanted,
              const Spill& spill = {});

  // Lemma D: adds the j-admissible diagrams whose j-reduction is this one. Returns their number.
  std::size_t undo_reduction(int j, int layers, const Shape& reduced, Shapes& found);

 private:
  struct Outlines {
    // By their heights to the left of the last k layers, which no loss changes.
    std::map<Shape, AlikeOutlines> alike;
    // Of their k-admissible diagrams. Each has a smaller one with one layer less.
    int fewest_cells = INT32_MAX;
  };

  [[nodiscard]] std::vector<Shape> with_top(int h, int layers) const;
  const Outlines& needed(int k, int layers);

  const AdmissibleShapes& shapes_;
  int least_h_;
  int lowest_;
  std::vector<Outlines> needed_{(largest_mixed_multiplicity + 1) * (most_layers + 1)};
};

}  // namespace hirz::verify
