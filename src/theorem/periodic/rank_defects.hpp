// Where the ranks of one class of curves fall short of full, as the number r of points grows.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>

namespace hirz {

// Each r at which the rank is not full, with the upper bound on the dimension that it gives.
using RankDefects = std::map<std::int64_t, std::int64_t>;

// Keeps the r at which both tries fell short, with the better bound.
inline void keep_common_defects(RankDefects& defects, const RankDefects& other) {
  std::erase_if(defects, [&](const auto& defect) { return !other.contains(defect.first); });
  for (auto& [r, upper] : defects) upper = std::min(upper, other.at(r));
}

}  // namespace hirz
