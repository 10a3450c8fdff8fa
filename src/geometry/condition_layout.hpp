// The order in which every elimination holds the conditions of its points.
//
// A point of multiplicity m asks that the derivatives of order i in x and j in y vanish there, for
// all i + j < m. Those of one j form a chain: i = 0, 1, ..., m - j - 1. Multiplying a polynomial by
// x mixes each derivative only with the one before it in its chain, which is why chains are kept
// together. They follow each other point by point, and then by rising j.
#pragma once

#include <span>
#include <vector>

namespace hirz {

struct ConditionChain {
  std::size_t point = 0;
  std::size_t order_in_y = 0;
  std::size_t first = 0;  // the place of its first condition, among those of all the points
  std::size_t length = 0;
};

inline std::vector<ConditionChain> condition_layout(std::span<const int> multiplicities) {
  std::vector<ConditionChain> chains;
  std::size_t place = 0;
  for (std::size_t point = 0; point < multiplicities.size(); ++point) {
    const auto m = static_cast<std::size_t>(multiplicities[point]);
    for (std::size_t j = 0; j < m; place += m - j++) chains.push_back({point, j, place, m - j});
  }
  return chains;
}

}  // namespace hirz
