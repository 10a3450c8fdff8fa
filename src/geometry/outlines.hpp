// The outlines of docs/mixed.md, and the diagrams that are admissible for at least one of them. An
// outline rises by one cell a layer, stays level, and then falls by one cell every q layers. Its
// dent is what it lacks of the triangle.
#pragma once

#include <functional>
#include <map>

#include "geometry/admissible.hpp"

namespace hirz {

// The level part begins `rise_ended` layers before the end, and `falling` layers follow it. Of a
// dent that does not fit Losses, these are the last layers.
Losses dent_of_outline(int rise_ended, int falling, int q);

struct Dent {
  Losses lacks{};
  int cells = 0;
};

// What each of some dents asks of one layer of a diagram: see outlines.cpp.
inline constexpr std::size_t demand_lanes = 64;
struct Demands {
  std::array<std::int8_t, demand_lanes> fall;
  std::array<std::int8_t, demand_lanes> slack;
};

// Losses reach only k layers. So two outlines can share a diagram only if their dents agree on all
// the others, and those that do form a bundle.
struct Bundle {
  std::vector<Dent> dents;
  std::vector<Demands> demands;  // for each 64 dents, of the last k layers; none for a few
};

// One number of the triangle can stand for millions of diagrams. So a group that has reached this
// size is taken out of a list while that is made. It then has less than twice the size.
struct EarlyGroups {
  std::uint64_t size = UINT64_MAX;
  std::function<void(DiagramGroup)> take = {};
};

class Outlines {
 public:
  // Those that rise to the first height at least, and never fall below the second.
  Outlines(int least_top, int least_height) : least_top_(least_top), least_height_(least_height) {}
  static Outlines only_triangle() { return {most_admissible_layers, 0}; }

  // The k-admissible diagrams with this area, each once. They are ordered as those of the triangle
  // are, which have numbers. These are the ones from the number `first` to before `last`; the first
  // and the last number take all that comes before and after them.
  std::vector<DiagramGroup> list(int k, int area, std::uint64_t first, std::uint64_t last,
                                 const EarlyGroups& early = {});

  // Adds each j-admissible diagram whose j-reduction is this one to the group with its number of
  // layers, and returns how many they are. The diagram must have at least 2j layers.
  std::size_t add_preimages(int j, int layers, const Losses& losses,
                            std::vector<DiagramGroup>& groups);

 private:
  // The outlines that k-admissible diagrams of one number of layers need.
  struct Needed {
    std::map<Losses, Bundle> bundles;  // by what their dents have in common
    // A diagram stays admissible without its last layer, so this rises with the layers.
    int least_area = 0;
  };

  void add_dents(int layers, int rise_ended, std::vector<Dent>& found) const;
  // Only of the dents that fit Losses. The callers refuse a diagram that needs another.
  const Needed& needed(int k, int layers);
  void require_no_preimage(int j, int before, int vanished, const Losses& reduced) const;

  int least_top_;
  int least_height_;
  // By k, and by the number of layers. None moves, since a list may be under way.
  std::vector<std::array<Needed, most_admissible_layers + 1>> needed_{most_losing_layers + 1};
};

}  // namespace hirz
