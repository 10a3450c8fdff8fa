// Sorting goes by packed keys, and the index by open addressing.
#include "geometry/diagram_list.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

#include "base/limits.hpp"

namespace hirz {
namespace {

bool precedes(DiagramView a, DiagramView b) {
  return std::ranges::lexicographical_compare(a, b);
}

struct SortKey {
  std::uint64_t key;
  std::uint32_t index;
};

// Sorts on as many layers as fit in a 64-bit key, and then sorts each tie on the layers after them.
// This reads each diagram a few times, where a comparison sort reads it twenty times at random.
void sort_by_keys(const DiagramList& list, std::span<SortKey> all, unsigned bits) {
  std::vector<std::pair<std::span<SortKey>, std::size_t>> pending{{all, 0}};
  const std::size_t per_key = 64 / bits;
  while (!pending.empty()) {
    const auto [keys, depth] = pending.back();
    pending.pop_back();
    for (SortKey& entry : keys) {
      const DiagramView diagram = list[entry.index];
      entry.key = 0;
      for (std::size_t x = depth; x < depth + per_key; ++x) {
        entry.key = entry.key << bits | (x < diagram.size() ? diagram[x] + 1U : 0U);
      }
    }
    std::ranges::sort(keys, {}, &SortKey::key);
    for (std::size_t first = 0, last = 0; first < keys.size(); first = last) {
      while (last < keys.size() && keys[last].key == keys[first].key) ++last;
      const bool continues = (keys[first].key & ((1U << bits) - 1)) != 0;
      if (last - first > 1 && continues) {
        pending.emplace_back(keys.subspan(first, last - first), depth + per_key);
      }
    }
  }
}

std::uint32_t hash_of(DiagramView diagram) {
  constexpr std::uint64_t odd = 0x9e3779b97f4a7c15ULL;
  std::uint64_t hash = 0;
  std::size_t x = 0;
  for (; x + 4 <= diagram.size(); x += 4) {
    std::uint64_t word = 0;
    std::memcpy(&word, &diagram[x], sizeof word);
    hash = std::rotl((hash ^ word) * odd, 29);
  }
  std::uint64_t rest = 0;
  for (; x < diagram.size(); ++x) rest = rest << 16U | diagram[x];
  hash = std::rotl((hash ^ rest) * odd, 29);
  return static_cast<std::uint32_t>(hash * odd >> 32U);
}

}  // namespace

DiagramList::DiagramList(std::initializer_list<Diagram> diagrams) {
  for (const Diagram& diagram : diagrams) push_back(diagram);
}

void DiagramList::push_back(DiagramView diagram) {
  const std::size_t layers = layers_.size() + diagram.size();
  if (layers > layers_.capacity() || starts_.size() == starts_.capacity()) {
    // Growing doubles the block, and sorting copies it.
    require_memory(2.0 * static_cast<double>(layers * sizeof(Layer) + size() * 16), "the set");
  }
  if (std::cmp_equal(size(), limits::listed_diagrams)) {
    require_at_most("the size of the set", limits::listed_diagrams + 1, limits::listed_diagrams,
                    "Split it into several files");
  }
  layers_.insert(layers_.end(), diagram.begin(), diagram.end());
  starts_.push_back(layers);
}

void DiagramList::append(const DiagramList& other) {
  for (const DiagramView diagram : other) push_back(diagram);
}

DiagramList DiagramList::slice(std::size_t first, std::size_t last) const {
  DiagramList part;
  for (std::size_t i = first; i < last; ++i) part.push_back((*this)[i]);
  return part;
}

void DiagramList::sort_unique() {
  bool ascending = true;
  for (std::size_t i = 1; i < size() && ascending; ++i) {
    ascending = precedes((*this)[i - 1], (*this)[i]);
  }
  if (ascending) return;
  std::vector<SortKey> keys(size());
  for (std::size_t i = 0; i < keys.size(); ++i) keys[i].index = static_cast<std::uint32_t>(i);
  const unsigned tallest = layers_.empty() ? 0 : std::ranges::max(layers_);
  sort_by_keys(*this, keys, std::bit_width(tallest + 1));
  DiagramList sorted;
  sorted.layers_.reserve(layers_.size());
  sorted.starts_.reserve(starts_.size());
  for (const SortKey& entry : keys) {
    const DiagramView diagram = (*this)[entry.index];
    if (sorted.empty() || !std::ranges::equal(diagram, sorted[sorted.size() - 1])) {
      sorted.push_back(diagram);
    }
  }
  *this = std::move(sorted);
}

std::size_t DiagramList::find(DiagramView diagram) const {
  std::size_t low = 0;
  for (std::size_t high = size(); low < high;) {
    const std::size_t middle = (low + high) / 2;
    if (precedes((*this)[middle], diagram)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low < size() && std::ranges::equal((*this)[low], diagram) ? low : size();
}

DiagramList only_empty() {
  return {Diagram{}};
}

std::pair<std::size_t, bool> DiagramIndex::insert(DiagramView diagram) {
  if (2 * list_.size() >= slots_.size()) grow();
  const std::uint32_t hash = hash_of(diagram);
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t place = hash & mask;; place = (place + 1) & mask) {
    Slot& slot = slots_[place];
    if (slot.index_plus_one == 0) {
      list_.push_back(diagram);
      slot = {hash, static_cast<std::uint32_t>(list_.size())};
      return {list_.size() - 1, true};
    }
    if (slot.hash == hash && std::ranges::equal(list_[slot.index_plus_one - 1], diagram)) {
      return {slot.index_plus_one - 1, false};
    }
  }
}

void DiagramIndex::grow() {
  std::vector<Slot> larger(std::max<std::size_t>(16, 2 * slots_.size()));
  const std::size_t mask = larger.size() - 1;
  for (const Slot& slot : slots_) {
    if (slot.index_plus_one == 0) continue;
    std::size_t place = slot.hash & mask;
    while (larger[place].index_plus_one != 0) place = (place + 1) & mask;
    larger[place] = slot;
  }
  slots_ = std::move(larger);
}

DiagramList DiagramIndex::release_sorted() {
  slots_ = {};
  list_.sort_unique();
  return release();
}

}  // namespace hirz
