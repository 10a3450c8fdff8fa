// Equal tails are found by a hash, every 2m layers.
#include "theorem/sweep/glider.hpp"

#include <algorithm>
#include <atomic>
#include <bit>

#include "base/threads.hpp"
#include "base/wide_loops.hpp"

namespace hirz {
namespace {

// Layers that one block of tails takes up.
struct Stretch {
  int m;
  int height;
  int fall;
  std::size_t count;
};

// Returns false if one of the first `used` lanes breaks. Each reduction adds 1 to every drop, so
// `ahead` holds them less the number of reductions so far, and a layer changes only one of them.
template <class Word, class Product, class Lanes = GliderLanes<Word>>
[[gnu::always_inline]] inline bool glide_lanes(Stretch layers, Word reciprocal, std::size_t used,
                                               Lanes* block, Lanes* __restrict ahead) {
  constexpr std::size_t lanes = glider_lanes;
  const Word m = layers.m;
  Word height = layers.height;
  Lanes owed = block[m];
  Lanes widest = block[m + 1];
  Lanes reductions{};
  Lanes broken{};
  Lanes gaps{};
  for (std::size_t i = 0; i < m; ++i) {
    for (std::size_t k = 0; k < lanes; ++k) ahead[i][k] = block[i][k];
  }
  for (; layers.count > 0; --layers.count, ++ahead, height -= layers.fall) {
    for (std::size_t k = 0; k < lanes; ++k) {
      broken[k] |= owed[k] - std::min<Word>(owed[k], height + widest[k]);
      const Word left = height + m - owed[k];
      const Word guess = Product{left} * reciprocal >> 8 * sizeof(Word);  // at most one too low
      const Word rest = left - guess * m;
      const Word begun = guess + (rest >= m ? 1 : 0);
      gaps[k] = m - std::min<Word>(rest, rest - m);
      widest[k] = gaps[k] - (gaps[k] == m ? 0 : 1);
      owed[k] += begun * (m - 1) + 1 - (ahead[0][k] + reductions[k]);
      reductions[k] += begun;
    }
    for (std::size_t k = 0; k < lanes; ++k) ahead[m][k] = -reductions[k];
#pragma GCC unroll 8
    for (std::size_t k = 0; k < used; ++k) ++ahead[gaps[k]][k];
  }
  for (std::size_t i = 0; i < m; ++i) {
    for (std::size_t k = 0; k < lanes; ++k) block[i][k] = ahead[i][k] + reductions[k];
  }
  block[m] = owed;
  block[m + 1] = widest;
  return std::all_of(broken.begin(), broken.begin() + used,
                     [](Word excess) { return excess == 0; });
}

HIRZ_WIDE_LOOPS bool glide_block(Stretch layers, std::uint16_t reciprocal, std::size_t used,
                                 GliderLanes<std::uint16_t>* block,
                                 GliderLanes<std::uint16_t>* __restrict ahead) {
  return glide_lanes<std::uint16_t, std::uint32_t>(layers, reciprocal, used, block, ahead);
}

HIRZ_WIDE_LOOPS bool glide_block(Stretch layers, std::uint32_t reciprocal, std::size_t used,
                                 GliderLanes<std::uint32_t>* block,
                                 GliderLanes<std::uint32_t>* __restrict ahead) {
  return glide_lanes<std::uint32_t, std::uint64_t>(layers, reciprocal, used, block, ahead);
}

using Hashes = std::array<std::uint32_t, glider_lanes>;

template <class Lanes>
[[gnu::always_inline]] inline void hash_lanes(std::size_t rows, const Lanes* block, Hashes& out) {
  Hashes hash{};
  for (std::size_t row = 0; row < rows; ++row) {
    for (std::size_t k = 0; k < glider_lanes; ++k) {
      const std::uint32_t mixed = (hash[k] + block[row][k]) * 2654435761U;
      hash[k] = mixed ^ (mixed >> 15U);
    }
  }
  out = hash;
}

HIRZ_WIDE_LOOPS void hash_block(std::size_t rows, const GliderLanes<std::uint16_t>* block,
                                Hashes& out) {
  hash_lanes(rows, block, out);
}

HIRZ_WIDE_LOOPS void hash_block(std::size_t rows, const GliderLanes<std::uint32_t>* block,
                                Hashes& out) {
  hash_lanes(rows, block, out);
}

}  // namespace

template <class Word>
void Glider<Word>::resize(std::size_t size) {
  size_ = size;
  blocks_.resize((size + lanes - 1) / lanes * rows());
}

template <class Word>
void Glider<Word>::add_end(int lacking) {
  resize(size_ + 1);
  for (std::size_t row = 0; row < rows(); ++row)
    at(size_ - 1, row) = row == 0 || row == rows() - 2 ? lacking : 0;
}

template <class Word>
void Glider<Word>::add(const Glider& other, std::size_t first) {
  broken_ = broken_ || other.broken_;
  std::size_t tail = size_;
  resize(size_ + other.size_ - first);
  for (; first < other.size_; ++first, ++tail) {
    for (std::size_t row = 0; row < rows(); ++row) at(tail, row) = other.at(first, row);
  }
}

template <class Word>
bool Glider<Word>::push_blocks(std::size_t first, std::size_t last, int height, std::int64_t count,
                               int fall) {
  static thread_local std::vector<GliderLanes<Word>> ahead;
  ahead.resize(std::max<std::size_t>(ahead.size(), count + m_));
  const Word reciprocal = std::numeric_limits<Word>::max() / m_;
  bool usual = true;
  for (std::size_t block = first; block < last; ++block) {
    usual = glide_block({m_, height, fall, static_cast<std::size_t>(count)}, reciprocal,
                        std::min(lanes, size_ - block * lanes), &blocks_[block * rows()],
                        ahead.data()) &&
            usual;
  }
  return usual;
}

template <class Word>
void Glider<Word>::push(int height, std::int64_t count, int fall) {
  // About half a millisecond of work, in layers of one block.
  constexpr std::size_t least_for_threads = 10'000;
  const std::int64_t stretch = std::int64_t{2} * m_;
  while (count > 0 && size_ > 0) {
    if (unmerged_layers_ >= stretch) merge();
    const std::int64_t layers = std::min(count, stretch);
    const std::size_t blocks = blocks_.size() / rows();
    std::atomic<bool> usual = true;
    for_ranges_on_threads(blocks, blocks * layers < least_for_threads ? 1 : thread_count(),
                          [&](std::size_t first, std::size_t last) {
                            if (!push_blocks(first, last, height, layers, fall)) usual = false;
                          });
    broken_ = broken_ || !usual;
    unmerged_layers_ += layers;
    count -= layers;
    height -= static_cast<int>(layers) * fall;
  }
}

template <class Word>
struct Glider<Word>::Index {
  std::vector<Hashes> hashes;
  std::vector<std::uint32_t> slots;  // a tail's index, plus 1
};

template <class Word>
void Glider<Word>::merge() {
  static thread_local Index index;
  merge_from(0, index);
}

// There may be m^2 rounds that add two tails each, so a round must not look at all the known ones.
template <class Word>
void Glider<Word>::close_under(int height, std::int64_t count) {
  Index index;
  merge_from(0, index);
  for (std::size_t known = 0; known < size_ && !broken_;) {
    Glider fresh(m_);
    fresh.add(*this, known);
    fresh.push(height, count);
    fresh.merge();
    known = size_;
    add(fresh);
    merge_from(known, index);
  }
}

// The index must hold the tails before `first`.
template <class Word>
void Glider<Word>::merge_from(std::size_t first, Index& index) {
  std::vector<Hashes>& hashes = index.hashes;
  std::vector<std::uint32_t>& slots = index.slots;
  unmerged_layers_ = 0;
  hashes.resize(blocks_.size() / rows());
  for (std::size_t block = first / lanes; block < hashes.size(); ++block)
    hash_block(rows(), &blocks_[block * rows()], hashes[block]);
  const auto hash = [&](std::size_t tail) -> auto& {
    return hashes[tail / lanes][tail % lanes];
  };
  const auto equal = [&](std::size_t a, std::size_t b) {
    if (hash(a) != hash(b)) return false;
    Word differs = 0;
    for (std::size_t row = 0; row < rows(); ++row) differs |= at(a, row) ^ at(b, row);
    return differs == 0;
  };
  if (first == 0 || slots.size() < 2 * size_) {
    first = 0;
    slots.assign(std::bit_ceil(4 * size_), 0);
  }
  // A repeat leaves a hole, which the last tail that is new fills.
  const auto is_new = [&](std::size_t tail, std::size_t place) {
    std::size_t slot = hash(tail) & (slots.size() - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.size() - 1)) {
      if (equal(slots[slot] - 1, tail)) return false;
    }
    slots[slot] = place + 1;
    return true;
  };
  std::size_t size = size_;
  for (std::size_t tail = first; tail < size; ++tail) {
    if (is_new(tail, tail)) continue;
    while (--size > tail && !is_new(size, tail)) {
    }
    hash(tail) = hash(size);
    for (std::size_t row = 0; row < rows(); ++row) at(tail, row) = at(size, row);
  }
  resize(size);
}

template <class Word>
Diagram Glider<Word>::paid(std::size_t tail, Diagram layers) {
  std::vector<int> owed(m_);
  for (int i = m_, sum = 0; i-- > 0;) owed[i] = sum += static_cast<int>(at(tail, i));
  auto widest = static_cast<int>(at(tail, m_ + 1));
  // A layer that cannot pay vanishes, and the next ones pay for it.
  while (!layers.empty() && owed[0] > layers.back() && owed[0] - layers.back() <= widest) {
    const int gap = owed[0] - layers.back();
    layers.pop_back();
    owed.erase(owed.begin());
    owed.resize(m_);
    for (int i = 0; i < gap; ++i) ++owed[i];
    widest = gap == m_ ? m_ : gap - 1;
  }
  for (std::size_t i = 0; i < owed.size(); ++i) {
    if (owed[i] == 0) continue;
    if (i >= layers.size() || owed[i] > layers[layers.size() - 1 - i]) {
      broken_ = true;
      return {};
    }
    layers[layers.size() - 1 - i] -= owed[i];
  }
  trim(layers);
  return layers;
}

template class Glider<std::uint16_t>;
template class Glider<std::uint32_t>;

}  // namespace hirz
