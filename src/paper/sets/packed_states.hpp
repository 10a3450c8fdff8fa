// The states of symbolic reduction, packed into one integer each.
#pragma once

#include "paper/sets/symbolic_step.hpp"

namespace hirz {

// From the top: the known layers in order, then the number of x layers. So packed states sort as
// diagrams do, and a reduction is one subtraction.
__extension__ using PackedState = unsigned __int128;
inline constexpr int unknown_bits = 5;
inline constexpr int layer_bits_in_all = 127 - unknown_bits;

inline int unknowns_of(PackedState state) {
  return static_cast<int>(state & ((1U << unknown_bits) - 1));
}

class Packing {
 public:
  // Wide enough for the tallest layer, and for the amount m.
  Packing(int m, int tallest)
      : m_(m),
        bits_(static_cast<int>(std::bit_width(static_cast<unsigned>(std::max(m, tallest))))) {}

  [[nodiscard]] PackedState pack(DiagramView layers) const {
    PackedState state = 0;
    for (int x = 0; x < m_; ++x) state = state << bits_ | layers[x];
    return state << unknown_bits;
  }

  [[nodiscard]] Window unpack(PackedState state) const {
    Window layers{};
    for (int x = m_; x-- > 0; state >>= bits_) layers[x] = static_cast<Layer>(last_layer(state));
    return layers;
  }

  [[nodiscard]] int last_layer(PackedState state) const {
    return static_cast<int>(state >> unknown_bits & ((1U << bits_) - 1));
  }

  // No known layer is below m. The last is looked at first, and is usually the lowest.
  [[nodiscard]] bool is_high(PackedState state) const {
    for (int x = 0; x < m_; ++x, state >>= bits_) {
      if (last_layer(state) < m_) return false;
    }
    return true;
  }

 private:
  int m_;
  int bits_;
};

}  // namespace hirz
