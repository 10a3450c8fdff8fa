// The part of Generators that lets a few orders at one x go first, while all other conditions wait.
#include <algorithm>
#include <cmath>

#include "base/limits.hpp"
#include "verify/generators.hpp"

namespace hirz::verify {

// A rough count of the products, for each generator. It decides only the speed.
int Generators::orders_to_postpone(std::span<const Run> runs, const Selector& selected) const {
  if (forced_orders_) return *forced_orders_;
  constexpr int most_orders = 48;
  if (last_others_ < most_orders) return 0;
  const auto height = static_cast<double>(rooms_.size());
  double columns = 0;
  double padding = 0;
  for (const Block& block : blocks_) {
    for (const auto& [first, end] : block.runs) {
      columns += static_cast<double>(end - first);
      padding += first < end ? 20 : 0;
    }
  }
  if (2 * height * (columns + 5 * most_orders * (height + 300)) >
      static_cast<double>(memory_limit()))
    return 0;
  const double update = (1.6 * height + 250) * (columns + padding);
  int orders = 0;
  double going = 0;
  for (; orders < most_orders && 2 * going * going < update; ++orders) {
    for (const auto& [block, index] : runs) {
      const auto [first, end] = block->runs[index];
      going += first + orders < end && selected(block->conditions[first + orders]) ? 1 : 0;
    }
  }
  return going * (columns - 1.5 * going) > 1.2 * update ? orders : 0;
}

void Generators::impose_postponing(std::span<const Run> runs, const Selector& selected,
                                   int orders) {
  const int root = runs.front().first->x;
  int lowest = INT32_MAX;
  for (const auto& [block, index] : runs)
    lowest = std::min(lowest, block->conditions[block->runs[index].first].order);
  const Selector goes_first = [&](const Condition& c) {
    return c.order < lowest + orders && selected(c);
  };
  Generators front;
  front.prime_ = prime_;
  front.rooms_ = rooms_;
  for (const Block& block : blocks_) {
    if (block.x == root) front.blocks_.push_back(part_of(block, goes_first, -1));
  }
  PostponedSteps& steps = front.postponed_.emplace(prime_, rooms_.size());
  front.impose(goes_first);
  rooms_ = front.rooms_;
  last_others_ = front.last_others_;

  std::vector<std::size_t> alive;
  for (std::size_t i = 0; i < rooms_.size(); ++i) {
    if (rooms_[i] > 0) alive.push_back(i);
  }
  steps.close(std::move(alive));
  std::vector<TaylorRun> waiting;
  for (Block& block : blocks_) {
    for (auto& [first, end] : block.runs) {
      if (first < end)
        waiting.push_back({block.x - root, block.row(0) + first, block.width, end - first});
      while (block.x == root && first < end && goes_first(block.conditions[first])) ++first;
    }
  }
  steps.update(waiting);
}

}  // namespace hirz::verify
