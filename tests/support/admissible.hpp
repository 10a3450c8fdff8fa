// Admissible diagrams by their definition, and the prover's and the verifier's forms of them as
// plain diagrams.
#pragma once

#include <set>

#include "geometry/admissible.hpp"
#include "verify/mixed/shapes.hpp"

namespace hirz::test {

inline bool is_admissible(int k, const Diagram& diagram) {
  const int layers = static_cast<int>(diagram.size());
  const auto loss = [&](int i) { return i < layers ? layers - i - diagram[layers - 1 - i] : 0; };
  for (int i = 0; i < layers; ++i) {
    if (loss(i) < 0 || (i >= k && loss(i) > 0)) return false;
    if (i + 1 < k && loss(i + 1) * (k - i) > loss(i) * (k - i - 1)) return false;
  }
  return layers > 0 && diagram.back() > 0;
}

// Tries every falling list of losses.
inline std::vector<Diagram> every_admissible(int k, int layers) {
  std::vector<Diagram> found;
  Diagram diagram = staircase(1, 1, layers);
  const auto choose = [&](const auto& self, int i, int most) -> void {
    if (i == k) {
      if (is_admissible(k, diagram)) found.push_back(diagram);
      return;
    }
    for (int loss = 0; loss <= most; ++loss) {
      diagram[layers - 1 - i] = layers - i - loss;
      self(self, i + 1, std::max(loss - 1, 0));
    }
  };
  choose(choose, 0, layers - 1);
  return found;
}

inline Diagram diagram_of(int layers, const verify::Shape& shape) {
  Diagram diagram = staircase(1, 1, layers);
  for (int i = 0; i < std::min<int>(layers, shape.heights.size()); ++i)
    diagram[layers - 1 - i] = shape.heights[i];
  return diagram;
}

inline Diagram diagram_of(int layers, const Losses& losses) {
  return diagram_with_losses(layers, losses);
}

// Of the prover's groups, or the verifier's map. A diagram that comes twice stays twice.
template <class Groups>
std::multiset<Diagram> diagrams_in(const Groups& groups) {
  std::multiset<Diagram> diagrams;
  for (const auto& [layers, members] : groups) {
    for (const auto& member : members) diagrams.insert(diagram_of(layers, member));
  }
  return diagrams;
}

}  // namespace hirz::test
