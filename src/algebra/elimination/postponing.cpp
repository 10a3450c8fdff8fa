// The part of Generators that works ahead on a few orders of one point, and then brings the other
// conditions up to date at once.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "algebra/elimination/generators.hpp"
#include "base/limits.hpp"

namespace hirz {
namespace {

// The memory grows with the degree, and a higher one gains little.
constexpr std::size_t enough_degree = 24;

// The multiply-adds for one value of one generator, when postponed steps are applied.
double cost_of_applying(double height) {
  return 1.6 * height + 250;
}

double best_window(double height, double columns) {
  return std::min(0.75 * std::sqrt(columns * cost_of_applying(height)), 20 * height);
}

}  // namespace

double postponed_bytes(double height) {
  return sizeof(Entry) * 5.0 * enough_degree * height * (height + 300);
}

double seconds_with_postponing(double height, double columns, double m) {
  if (m < 1 || columns < 1) return 0;
  constexpr double for_a_product = 7.6e-12;
  const double window = std::min(best_window(height, columns), m * (m + 1) / 2);
  const double products =
      0.6 * window + columns / 2 / window * cost_of_applying(height) * (1 + 32.0 / m);
  return std::min(generator_seconds(height, columns), columns * height * products * for_a_product);
}

// 0 where the plain steps are quicker.
std::uint32_t Generators::orders_to_postpone(std::span<Chain* const> open,
                                             const ConditionCounts& counts) const {
  if (options_.postponed_orders) return *options_.postponed_orders;
  constexpr std::size_t least_gaining = 48;
  if (last_targets_ < least_gaining) return 0;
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
  constexpr double half_a_piece = 16;
  const double padded =
      columns + half_a_piece * static_cast<double>(std::ranges::count_if(
                                   chains_, [](const Chain& chain) { return chain.length > 0; }));
  const bool gains = taken * (columns - 1.5 * taken) > 1.2 * padded * cost_of_applying(height);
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
  for (const Chain* chain : open) shrink(chain->slab);
}

}  // namespace hirz
