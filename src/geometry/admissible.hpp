// Admissible losses: what reductions by points of multiplicity k or less can take from the last
// layers of a diagram (docs/mixed.md). L(i) is the loss of the i-th layer from the right. The
// losses are k-admissible if L(k) = 0, and L(i)/(k-i) never rises.
//
// Every diagram is held as what it lacks of the triangle (1,2,...,e). For another outline, that is
// the outline's dent and admissible losses together: see outlines.hpp.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <vector>

#include "geometry/diagram.hpp"

namespace hirz {

// A loss is one byte, and the tables behind these functions end here.
inline constexpr int most_losing_layers = 31;
inline constexpr int most_admissible_layers = 127;

// L(0), L(1), ... It is one vector of the processor, and its last entry is always 0.
struct alignas(32) Losses : std::array<std::uint8_t, most_losing_layers + 1> {
  [[nodiscard]] int total() const { return std::accumulate(begin(), end(), 0); }
  [[nodiscard]] int losing_layers() const {
    return static_cast<int>(std::ranges::find(*this, 0) - begin());
  }
};

// Diagrams with one number of layers, and one number of cells.
struct DiagramGroup {
  int layers = 0;
  std::vector<Losses> losses;
};

Diagram diagram_with_losses(int layers, const Losses& losses);

// What may follow a loss, if `width` layers may still lose cells, its own among them.
struct LossBounds {
  std::uint16_t next = 0;   // the loss of the next layer
  std::uint16_t total = 0;  // of this layer and all that follow
};

// By the width, and by the loss.
inline constexpr auto loss_bounds = [] {
  std::array<std::array<LossBounds, most_admissible_layers>, most_losing_layers + 1> table{};
  for (int width = 1; width <= most_losing_layers; ++width) {
    for (int loss = 0; loss < most_admissible_layers; ++loss) {
      const int next = loss * (width - 1) / width;
      table[width][loss] = {static_cast<std::uint16_t>(next),
                            static_cast<std::uint16_t>(loss + table[width - 1][next].total)};
    }
  }
  return table;
}();

// The diagrams with `area` cells that are k-admissible for the triangle. The area must be at least
// 4 k(k+1)/2. They are numbered by rising number of layers, and then by falling losses, as words.
std::uint64_t count_admissible(int k, int area);
std::uint64_t count_admissible(int k, int area, int layers);
std::pair<int, Losses> admissible_with_number(int k, int area, std::uint64_t number);

// In how many admissible ways `width` layers can lose `left` cells, if the first loses at most
// `most`.
std::uint64_t count_losses(int width, int most, int left);
// Adds each of those for the layers from the i-th to before the k-th to `base`.
void append_with_losses(Losses base, int k, int i, int most, int left, std::vector<Losses>& out);

// Appends each diagram of so many layers that is j-admissible for the outline with this dent, and
// has the given j-reduction, in which `vanished` layers are gone. It must have 2j layers or more.
void append_preimages(int j, int layers, const Losses& dent, int vanished, const Losses& reduced,
                      std::vector<Losses>& out);

// The least multiplicity with at least this many conditions.
int least_multiplicity_for(int spare);
// What the last diagram of a system loses, if it has `spare` more monomials than its points have
// conditions: the amounts j, ..., 1 of that least multiplicity, but for the one that is too much.
Losses final_losses(int spare);

}  // namespace hirz
