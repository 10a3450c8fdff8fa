// The cut follows an estimate of the time, which never affects what is proved.
#include "paper/check/chunks.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "algebra/elimination/tuning.hpp"

namespace hirz {
namespace {

double most_cells(const DiagramList& tails) {
  std::int64_t most = 0;
  for (const DiagramView tail : tails) most = std::max(most, cells(tail));
  return static_cast<double>(most);
}

// Calls emit(first size, last size, count) for runs of sizes that hold about `target` things each.
template <class Emit>
void group_sizes(const std::map<std::size_t, std::uint64_t>& counts, std::uint64_t target,
                 Emit emit) {
  std::size_t first = 0;
  std::uint64_t held = 0;
  for (const auto& [size, count] : counts) {
    held += count;
    if (held < target && size != counts.rbegin()->first) continue;
    emit(first, size + 1, held);
    first = size + 1;
    held = 0;
  }
}

}  // namespace

Chunks::Chunks(const DiagramSet& set, const CheckOptions& options, std::int64_t reductions,
               int shards)
    : blocks_(set.blocks()), by_size_(reductions > 0), rights_by_size_(blocks_.size()) {
  for (std::size_t block = 0; block < blocks_.size() && by_size_; ++block) {
    const DiagramList& rights = blocks_[block].rights;
    for (std::size_t i = 0; i < rights.size(); ++i)
      rights_by_size_[block].emplace_back(cells(rights[i]), i);
    std::ranges::sort(rights_by_size_[block]);
  }
  written_out_ = by_size_ && !reductions_stay_right(options.m, reductions);

  double setup_seconds = 0;
  for (const Product& block : blocks_) {
    const auto core = static_cast<double>(cells(block.core));
    const double right = most_cells(block.rights);
    const double whole = core + right + most_cells(block.lefts);
    double seconds = 3e-7 + right * right * 1e-10;
    if (options.method == Method::literal) {
      seconds = 100 * elimination_seconds(whole);
    } else if (written_out_ || block.core.empty()) {
      seconds += elimination_seconds(whole);
    } else {
      const double rights = block.lefts.size() > 1 ? static_cast<double>(block.rights.size()) : 0;
      setup_seconds = std::max(setup_seconds, elimination_seconds(core) + 3e-7 * rights);
    }
    pair_seconds_ = std::max(pair_seconds_, seconds);
  }
  // Long enough for the shared core to be a small part, short enough to lose little to a kill.
  constexpr double longest_seconds = 10;
  const double even = pair_seconds_ * static_cast<double>(set.size()) / std::max(256, 32 * shards);
  const double shortest = shards > 1 ? 0 : std::max(0.002, 10 * setup_seconds);
  const double seconds =
      std::min(std::max(even, shortest), std::max(longest_seconds, setup_seconds));
  const auto target =
      static_cast<std::uint64_t>(std::clamp(seconds / std::max(pair_seconds_, 1e-9), 1.0, 8e6));
  if (written_out_) {
    cut_written_out(target);
    return;
  }
  for (std::size_t block = 0; block < blocks_.size(); ++block) cut_block(block, target);
}

// True if the reductions leave enough of the core untouched to keep different left tails apart.
bool Chunks::reductions_stay_right(int m, std::int64_t reductions) const {
  if (blocks_.size() == 1 && blocks_[0].lefts == only_empty()) return true;
  std::vector<Diagram> untouched;
  for (std::size_t index = 0; index < blocks_.size(); ++index) {
    const Product& block = blocks_[index];
    // What stays needs at least `length` layers, and a reduction touches only the last m.
    std::int64_t staying = cells(block.core) +
                           static_cast<std::int64_t>(rights_by_size_[index][0].first) -
                           reductions * conditions(m);
    std::size_t length = 0;
    for (; length < block.core.size() && staying > 0; ++length) staying -= block.core[length];
    if (std::cmp_less(length, m)) return false;
    for (std::size_t left = 0; left < block.lefts.size(); ++left) {
      // Left tails are shorter than m, so m layers of the core tell them apart if any number does.
      Diagram start(block.lefts[left].rbegin(), block.lefts[left].rend());
      start.insert(start.end(), block.core.data(),
                   block.core.data() + std::min<std::size_t>(length - m, m));
      untouched.push_back(std::move(start));
    }
  }
  std::ranges::sort(untouched);
  const auto starts = [](const Diagram& a, const Diagram& b) {
    return std::ranges::mismatch(a, b).in1 == a.end();
  };
  return std::ranges::adjacent_find(untouched, starts) == untouched.end();
}

void Chunks::cut_block(std::size_t block, std::uint64_t target) {
  const std::size_t lefts = blocks_[block].lefts.size();
  const std::size_t rights = blocks_[block].rights.size();
  const auto emit = [&](std::size_t first, std::size_t last, std::uint64_t count) {
    const std::size_t step = std::max<std::uint64_t>(1, target / count);
    for (std::size_t left = 0; left < lefts; left += step) {
      const std::size_t end = std::min(lefts, left + step);
      chunks_.push_back({block, {left, end}, {first, last}, (end - left) * count});
    }
  };
  if (by_size_) {
    std::map<std::size_t, std::uint64_t> counts;
    for (const auto& [size, index] : rights_by_size_[block]) ++counts[size];
    group_sizes(counts, target, emit);
    return;
  }
  for (std::size_t first = 0; first < rights; first += target) {
    const std::size_t last = std::min<std::uint64_t>(rights, first + target);
    emit(first, last, last - first);
  }
}

void Chunks::cut_written_out(std::uint64_t target) {
  std::map<std::size_t, std::uint64_t> counts;
  for (std::size_t block = 0; block < blocks_.size(); ++block) {
    std::map<std::size_t, std::uint64_t> rights;
    for (const auto& [size, index] : rights_by_size_[block]) ++rights[size];
    for (const DiagramView left : blocks_[block].lefts) {
      const std::size_t prefix = cells(left) + cells(blocks_[block].core);
      for (const auto& [size, count] : rights) counts[prefix + size] += count;
    }
  }
  group_sizes(counts, target, [&](std::size_t first, std::size_t last, std::uint64_t count) {
    chunks_.push_back({0, {}, {first, last}, count});
  });
}

std::span<const Chunks::SizeOrder::value_type> Chunks::rights_sized(std::size_t block,
                                                                    Range sizes) const {
  const auto from = [&](std::size_t size) {
    return std::ranges::lower_bound(rights_by_size_[block], size, {},
                                    &SizeOrder::value_type::first);
  };
  return {from(sizes.first), from(sizes.last)};
}

double Chunks::seconds(std::size_t index) const {
  return pair_seconds_ * static_cast<double>(pairs(index));
}

Product Chunks::build(std::size_t index) const {
  const Chunk& chunk = chunks_[index];
  if (written_out_) {
    DiagramList diagrams;
    for (std::size_t block = 0; block < blocks_.size(); ++block) {
      for (std::size_t left = 0; left < blocks_[block].lefts.size(); ++left) {
        const Diagram prefix = blocks_[block].prefix(left);
        const auto beyond = [used = static_cast<std::size_t>(cells(prefix))](std::size_t size) {
          return size - std::min(size, used);
        };
        for (const auto& [size, right] :
             rights_sized(block, {beyond(chunk.rights.first), beyond(chunk.rights.last)})) {
          diagrams.push_back(joined({prefix, blocks_[block].rights[right]}));
        }
      }
    }
    return as_product(std::move(diagrams));
  }
  const Product& block = blocks_[chunk.block];
  Product part{block.lefts.slice(chunk.lefts.first, chunk.lefts.last), block.core, {}};
  if (!by_size_) {
    part.rights = block.rights.slice(chunk.rights.first, chunk.rights.last);
    return part;
  }
  for (const auto& [size, right] : rights_sized(chunk.block, chunk.rights))
    part.rights.push_back(block.rights[right]);
  part.rights.sort_unique();
  return part;
}

}  // namespace hirz
