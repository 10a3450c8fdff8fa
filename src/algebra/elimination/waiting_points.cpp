// The part of Generators that lets distant points wait. Among many points, the steps for the next
// few leave the slabs of the others alone. Those catch up all at once, when one of them is needed.
#include <algorithm>

#include "algebra/elimination/generators.hpp"
#include "algebra/elimination/tuning.hpp"
#include "base/limits.hpp"
#include "base/threads.hpp"

namespace hirz {

// The conditions on cells come last, and never wait.
void Generators::prepare_for(std::span<Chain* const> open) {
  if (std::ranges::any_of(open, [&](const Chain* chain) { return is_waiting(chain->slab); }))
    catch_up();
  if (waiting_ || open.front()->kind != 0) return;
  const auto cells =
      std::ranges::partition_point(chains_, [](const Chain& chain) { return chain.kind == 0; });
  const std::size_t end = cells == chains_.end() ? slabs_.size() : cells->slab;
  const std::size_t next = open.back()->slab + 1;
  if (next >= end) return;
  const auto height = static_cast<double>(rooms_.size());
  const auto columns = static_cast<double>((end - next) * slab_columns);
  const double ahead = columns_before_waiting(height, columns, static_cast<double>(open.size()));
  const bool fits = generator_bytes(height, static_cast<double>(columns_at_start_) + columns) <
                    static_cast<double>(memory_limit());
  const std::size_t first = next + options_.slabs_before_waiting.value_or(
                                       fits ? static_cast<std::size_t>(ahead) / slab_columns : end);
  if (first < end) waiting_.emplace(Waiting{first, end, {*field_, rooms_.size()}});
}

void Generators::catch_up() {
  std::vector<std::vector<TaylorRun>> points;
  for (const Chain& chain : chains_) {
    if (!is_waiting(chain.slab) || chain.length == 0) continue;
    if (points.empty() || points.back().back().x != chain.x) points.emplace_back();
    Slab& slab = slabs_[chain.slab];
    points.back().push_back({chain.x, slab.row(0) + chain.column, slab.width, chain.length});
  }
  for_each_on_threads(points.size(), options_.threads, [&](std::size_t i) {
    std::ranges::sort(points[i], std::greater(), &TaylorRun::length);
    waiting_->missed.apply(points[i]);
  });
  waiting_.reset();
}

}  // namespace hirz
