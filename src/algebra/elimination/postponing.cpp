// The part of Generators that postpones work. A small copy takes a few orders of one point first,
// and records its steps. The other conditions are then brought up to date all at once, which for a
// large multiplicity takes several times fewer products.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "algebra/elimination/generators.hpp"
#include "algebra/elimination/tuning.hpp"
#include "base/limits.hpp"
#include "base/threads.hpp"

namespace hirz {

double postponed_bytes(double height) {
  return sizeof(Entry) * 5.0 * enough_degree * height * (height + 300);
}

// How many orders of the open point should go first; 0 where the plain steps are quicker.
std::uint32_t Generators::orders_to_postpone(std::span<Chain* const> open,
                                             const ConditionCounts& counts) const {
  if (waiting_) return 0;
  if (options_.postponed_orders) return *options_.postponed_orders;
  if (last_targets_ < least_targets_to_postpone) return 0;
  const auto height = static_cast<double>(live_generators().size());
  const auto columns = static_cast<double>(live_columns());
  std::uint32_t orders = 0;
  double taken = 0;
  for (std::ptrdiff_t more = 1; more > 0 && taken < best_window(height, columns); ++orders) {
    more = std::ranges::count_if(open, [&](const Chain* chain) {
      return std::min(chain->length, wanted(*chain, counts)) > orders;
    });
    taken += static_cast<double>(more);
  }
  const auto chains = static_cast<double>(
      std::ranges::count_if(chains_, [](const Chain& chain) { return chain.length > 0; }));
  const bool gains = postponing_gains(height, columns, chains, taken);
  const auto rows = static_cast<double>(rooms_.size());
  const bool fits =
      generator_bytes(rows, columns) + postponed_bytes(rows) < static_cast<double>(memory_limit());
  return gains && fits ? orders : 0;
}

void Generators::impose_postponing(std::span<Chain* const> open, const ConditionCounts& counts,
                                   std::uint32_t orders) {
  Generators ahead(*field_);
  ahead.options_.threads = options_.threads;
  ahead.rooms_ = rooms_;
  for (const Chain* chain : open) {
    ahead.chains_.push_back(*chain);
    ahead.chains_.back().length = std::min({chain->length, wanted(*chain, counts), orders});
  }
  const std::vector<Chain> taken = ahead.chains_;
  std::vector<std::size_t> all(rooms_.size());
  std::iota(all.begin(), all.end(), 0);
  ahead.copy_columns(*this, all);
  PostponedSteps& steps =
      ahead.postponed_.emplace(*field_, rooms_.size(), open[0]->x, options_.threads);
  std::vector<Chain*> left;
  for (Chain& chain : ahead.chains_) left.push_back(&chain);
  while (!left.empty() && steps.degree() < enough_degree) {
    ahead.impose_order(left);
    std::erase_if(left, [](const Chain* chain) { return chain->length == 0; });
  }
  rooms_ = ahead.rooms_;
  last_targets_ = ahead.last_targets_;

  const std::vector<std::uint32_t> live = live_generators();
  std::vector<TaylorRun> runs;
  for (const Chain& chain : chains_) {
    if (chain.length == 0 || live.empty()) continue;
    Slab& slab = slabs_[chain.slab];
    runs.push_back({chain.x, slab.row(0) + chain.column, slab.width, chain.length});
  }
  steps.apply(runs, live);
  multiply_adds_ += ahead.multiply_adds_ + steps.multiply_adds();
  for (std::size_t i = 0; i < open.size(); ++i)
    spend(*open[i], taken[i].length - ahead.chains_[i].length);
  const std::size_t first = open.front()->slab;
  for_each_on_threads(open.back()->slab + 1 - first, options_.threads,
                      [&](std::size_t i) { shrink(first + i); });
}

}  // namespace hirz
