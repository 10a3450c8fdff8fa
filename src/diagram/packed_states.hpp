// The states of symbolic reduction, packed into one integer each, and a set of them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace hirz {

// From the top: the known layers in order, then the number of x layers. So packed states sort as
// diagrams do, and a reduction is one subtraction.
__extension__ using PackedState = unsigned __int128;
inline constexpr int unknown_bits = 5;
inline constexpr int layer_bits_in_all = 127 - unknown_bits;

inline int unknowns_of(PackedState state) {
  return static_cast<int>(state & ((1U << unknown_bits) - 1));
}

// Keeps each choice of known layers once, with the most x layers that it was added with.
class StateSet {
 public:
  // The table is rarely in the cache, so states wait and go in together, behind prefetches.
  void add(PackedState state) {
    waiting_.push_back(state);
    if (waiting_.size() >= std::max<std::size_t>(256, slots_.size() / 8)) flush();
  }

  std::vector<PackedState> release() {
    flush();
    std::erase(slots_, vacant);
    waiting_ = {};
    return std::move(slots_);
  }

  [[nodiscard]] std::size_t bytes() const {
    return (slots_.capacity() + waiting_.capacity()) * sizeof(PackedState);
  }

 private:
  static constexpr PackedState vacant = ~PackedState{0};

  [[nodiscard]] std::size_t home(PackedState state) const {
    const auto low = static_cast<std::uint64_t>(state) >> unknown_bits;
    const auto high = static_cast<std::uint64_t>(state >> 64U);
    std::uint64_t hash = (low ^ high * 0xbf58476d1ce4e5b9ULL) * 0x9e3779b97f4a7c15ULL;
    hash = (hash ^ hash >> 32U) * 0x94d049bb133111ebULL;
    return hash >> 32U & (slots_.size() - 1);
  }

  void insert(PackedState state) {
    std::size_t place = home(state);
    while (slots_[place] != vacant && (slots_[place] ^ state) >> unknown_bits != 0) {
      place = (place + 1) & (slots_.size() - 1);
    }
    if (slots_[place] == vacant) ++count_;
    if (slots_[place] == vacant || slots_[place] < state) slots_[place] = state;
  }

  void flush() {
    while (4 * (count_ + waiting_.size()) > 3 * slots_.size()) {
      std::vector<PackedState> old(std::max<std::size_t>(16, 2 * slots_.size()), vacant);
      old.swap(slots_);
      count_ = 0;
      for (const PackedState state : old) {
        if (state != vacant) insert(state);
      }
    }
    constexpr std::size_t ahead = 16;
    for (std::size_t i = 0; i < waiting_.size(); ++i) {
      if (i + ahead < waiting_.size()) __builtin_prefetch(&slots_[home(waiting_[i + ahead])]);
      insert(waiting_[i]);
    }
    waiting_.clear();
  }

  std::vector<PackedState> slots_;
  std::vector<PackedState> waiting_;
  std::size_t count_ = 0;
};

}  // namespace hirz
