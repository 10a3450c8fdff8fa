// A toric surface, as the user names it: a weighted projective plane, or a lattice polygon.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace hirz {

using LatticePoint = std::array<std::int64_t, 2>;

// One of the two lists is empty.
struct ToricSurface {
  std::vector<std::int64_t> weights;  // three, without a common factor
  std::vector<LatticePoint> corners;  // as convex_hull gives them; three or more
  bool operator==(const ToricSurface&) const = default;

  [[nodiscard]] bool is_weighted() const { return !weights.empty(); }

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& weights& corners;
  }
};

// "P(8,15,43)" or "conv((0,0),(2,1),(1,2))".
std::string to_string(const ToricSurface& surface);

}  // namespace hirz
