// Admissible diagrams: all that reductions by points of multiplicity k or less can leave of a
// triangle (docs/mixed.md). Each is the triangle (1,2,...,e) less L(i) cells of the i-th layer from
// the right. It is k-admissible if L(0) < e, L(k) = 0, and L(i)/(k-i) never rises.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "geometry/diagram.hpp"

namespace hirz {

// A loss is one byte, and the tables behind these functions end here.
inline constexpr int most_losing_layers = 31;
inline constexpr int most_admissible_layers = 127;

// L(0), L(1), ... It is one vector of the processor, and its last entry is always 0.
struct alignas(32) Losses : std::array<std::uint8_t, most_losing_layers + 1> {};

// Diagrams with one number of layers, and one number of cells.
struct DiagramGroup {
  int layers = 0;
  std::vector<Losses> losses;
};

Diagram diagram_with_losses(int layers, const Losses& losses);

// The k-admissible diagrams with `area` cells, which must be at least 4 k(k+1)/2.
std::uint64_t count_admissible(int k, int area);
// Those with the numbers from `first` to before `last`, by rising number of layers.
std::vector<DiagramGroup> list_admissible(int k, int area, std::uint64_t first, std::uint64_t last);

// Adds each j-admissible diagram whose j-reduction is this one to the group with its number of
// layers, and returns how many they are. The diagram must have at least 2j layers.
std::size_t add_preimages(int j, int layers, const Losses& losses,
                          std::vector<DiagramGroup>& groups);

// The least multiplicity with at least this many conditions.
int least_multiplicity_for(int spare);
// The last diagram of a system that has `spare` more monomials than its points have conditions. It
// loses the amounts j, ..., 1 of that least multiplicity, but for the one that is too much.
Losses final_losses(int spare);

}  // namespace hirz
