// Two ways to keep each choice of known layers once, with the largest low bits that it came with.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "base/limits.hpp"
#include "paper/sets/packed_states.hpp"

namespace hirz {

// The tables are rarely in the cache, so each place is fetched this many states early.
inline constexpr std::size_t prefetch_distance = 16;

// `slots` is a power of two.
inline std::size_t home_slot(PackedState state, std::size_t slots) {
  const auto low = static_cast<std::uint64_t>(state) >> unknown_bits;
  const auto high = static_cast<std::uint64_t>(state >> 64U);
  const std::uint64_t hash = (low ^ high * 0xbf58476d1ce4e5b9ULL) * 0x9e3779b97f4a7c15ULL;
  return (hash ^ hash >> 32U) * 0x94d049bb133111ebULL >> 32U & (slots - 1);
}

inline bool same_layers(PackedState a, PackedState b) {
  return (a ^ b) >> unknown_bits == 0;
}

// For states that repeat little: they wait in a plain list, and no table has to grow.
inline std::vector<PackedState> distinct(std::vector<PackedState> states) {
  require_at_most("the size of the set", std::ssize(states), limits::listed_diagrams,
                  "Take a smaller M or lower layers");
  constexpr std::uint32_t vacant = UINT32_MAX;
  std::vector<std::uint32_t> slots(std::bit_ceil(2 * states.size()), vacant);
  std::uint32_t kept = 0;
  for (std::size_t i = 0; i < states.size(); ++i) {
    if (i + prefetch_distance < states.size())
      __builtin_prefetch(&slots[home_slot(states[i + prefetch_distance], slots.size())]);
    const PackedState state = states[i];
    std::size_t place = home_slot(state, slots.size());
    while (slots[place] != vacant && !same_layers(states[slots[place]], state))
      place = (place + 1) & (slots.size() - 1);
    if (slots[place] == vacant) {
      slots[place] = kept;
      states[kept++] = state;
    } else {
      states[slots[place]] = std::max(states[slots[place]], state);
    }
  }
  states.resize(kept);
  return states;
}

// For states that repeat too often for a list to hold them.
class StateSet {
 public:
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

  void insert(PackedState state) {
    std::size_t place = home_slot(state, slots_.size());
    while (slots_[place] != vacant && !same_layers(slots_[place], state)) {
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
    for (std::size_t i = 0; i < waiting_.size(); ++i) {
      if (i + prefetch_distance < waiting_.size())
        __builtin_prefetch(&slots_[home_slot(waiting_[i + prefetch_distance], slots_.size())]);
      insert(waiting_[i]);
    }
    waiting_.clear();
  }

  std::vector<PackedState> slots_;
  std::vector<PackedState> waiting_;
  std::size_t count_ = 0;
};

}  // namespace hirz
