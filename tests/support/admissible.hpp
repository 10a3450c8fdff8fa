// Outlines and admissible diagrams by their definitions, and the prover's and the verifier's forms
// of them as plain diagrams.
#pragma once

#include <set>

#include "geometry/outlines.hpp"
#include "verify/mixed/outlines.hpp"

namespace hirz::test {

// With so many layers, for the largest multiplicity k. `most_q` is 0 for those that do not fall.
inline std::set<Diagram> every_outline(int k, int layers, int most_q = INT32_MAX) {
  std::set<Diagram> found{staircase(1, 1, layers)};
  for (int h = 2 * k + 1; h < layers; ++h) {
    for (int w = most_q == 0 ? layers : h; w <= layers; ++w) {
      for (int q = 1; q <= std::clamp(most_q, 1, layers); ++q) {
        Diagram outline;
        for (int j = 1; j <= layers; ++j)
          outline.push_back(std::max(j <= w ? std::min(j, h) : h - (j - w + q - 1) / q, 0));
        if (outline.back() > k) found.insert(outline);
      }
    }
  }
  return found;
}

// The outline may have more layers.
inline bool is_admissible(int k, const Diagram& diagram, const Diagram& outline) {
  const int layers = static_cast<int>(diagram.size());
  const auto loss = [&](int i) {
    return i < layers ? outline[layers - 1 - i] - diagram[layers - 1 - i] : 0;
  };
  for (int i = 0; i < layers; ++i) {
    if (loss(i) < 0 || (i >= k && loss(i) > 0)) return false;
    if (i + 1 < k && loss(i + 1) * (k - i) > loss(i) * (k - i - 1)) return false;
  }
  return layers > 0 && diagram.back() > 0;
}

// Tries every falling list of losses.
inline std::vector<Diagram> every_admissible(int k, const Diagram& outline) {
  std::vector<Diagram> found;
  Diagram diagram = outline;
  const auto choose = [&](const auto& self, int i, int most) -> void {
    if (i == k) {
      if (is_admissible(k, diagram, outline)) found.push_back(diagram);
      return;
    }
    for (int loss = 0; loss <= most; ++loss) {
      diagram.rbegin()[i] = outline.rbegin()[i] - loss;
      self(self, i + 1, std::max(loss - 1, 0));
    }
  };
  choose(choose, 0, outline.back() - 1);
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
