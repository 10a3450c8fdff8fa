// Where the ranks of one class of curves fall short of full, as the number r of points grows.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>

namespace hirz {

// Each r at which the rank is not full, with the upper bound on the dimension that it gives.
using Doubts = std::map<std::int64_t, std::int64_t>;

// Keeps the r at which both tries fell short, with the better bound.
inline void combine_doubts(Doubts& doubts, const Doubts& other) {
  std::erase_if(doubts, [&](const auto& doubt) { return !other.contains(doubt.first); });
  for (auto& [r, upper] : doubts) upper = std::min(upper, other.at(r));
}

}  // namespace hirz
