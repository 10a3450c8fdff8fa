// Claims share the tails of the diagrams that end at each height.
#include "verify/glide.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <map>
#include <numeric>
#include <span>
#include <utility>

#include "base/wide_loops.hpp"
#include "verify/periodic.hpp"

namespace hirz::verify {
namespace {

using Debt = std::uint16_t;
constexpr int greatest_height = 60'000;  // a debt is at most m above the height
constexpr int stretch = 64;

// A tail is the debt of the next layer, the widest gap that it may have, and then for each of m
// layers by how much its debt exceeds that of the one after it. Zeros fill it up.
constexpr int debt_place = 0;
constexpr int widest_place = 1;
constexpr int first_drop = 2;

// Several tails go together only so that the processor can overlap them. `drops` lacks the
// reductions that were begun here, each of which adds 1 to all that are there.
template <int Together>
[[gnu::always_inline]] inline bool pass(int m, int height, int count, Debt* tails,
                                        std::size_t width) {
  std::array<std::array<Debt, Together>, largest_multiplicity + stretch>
      drops;  // NOLINT: filled as far as used
  std::array<int, Together> debt{};
  std::array<int, Together> widest{};
  std::array<int, Together> begun{};
  std::array<int, Together> gap{};
  std::array<int, Together> excess{};
  for (int k = 0; k < Together; ++k) {
    debt[k] = tails[k * width + debt_place];
    widest[k] = tails[k * width + widest_place];
    for (int i = 0; i < m; ++i) drops[i][k] = tails[k * width + first_drop + i];
  }
  const float inverse = 1.0F / static_cast<float>(m);
  for (int x = 0; x < count; ++x) {
#pragma GCC unroll 1
    for (int k = 0; k < Together; ++k) {
      excess[k] = std::max(excess[k], debt[k] - height - widest[k]);
      const int left = std::max(height + m - debt[k], 0) & UINT16_MAX;
      const auto more = static_cast<int>((static_cast<float>(left) + 0.5F) * inverse);
      gap[k] = (more + 1) * m - left;
      widest[k] = gap[k] == m ? m : gap[k] - 1;
      debt[k] = static_cast<Debt>(debt[k] + more * (m - 1) + 1 - drops[x][k] - begun[k]);
      begun[k] += more;
    }
    for (int k = 0; k < Together; ++k) drops[x + m][k] = static_cast<Debt>(-begun[k]);
    for (int k = 0; k < Together; ++k) ++drops[x + gap[k]][k];
  }
  for (int k = 0; k < Together; ++k) {
    tails[k * width + debt_place] = debt[k];
    tails[k * width + widest_place] = widest[k];
    for (int i = 0; i < m; ++i) tails[k * width + first_drop + i] = drops[count + i][k] + begun[k];
  }
  return std::ranges::max(excess) == 0;
}

HIRZ_WIDE_LOOPS bool pass_all(int m, int height, int count, std::span<Debt> tails,
                              std::size_t width) {
  bool usual = true;
  for (; tails.size() >= 16 * width; tails = tails.subspan(16 * width))
    usual = pass<16>(m, height, count, tails.data(), width) && usual;
  for (; tails.size() >= 4 * width; tails = tails.subspan(4 * width))
    usual = pass<4>(m, height, count, tails.data(), width) && usual;
  for (; !tails.empty(); tails = tails.subspan(width))
    usual = pass<1>(m, height, count, tails.data(), width) && usual;
  return usual;
}

class Debts {
 public:
  explicit Debts(int m) : m_(m), width_((m + first_drop + 3) / 4 * std::size_t{4}) {}

  void append(const Debts& other) {
    values_.insert(values_.end(), other.values_.begin(), other.values_.end());
    usual_ = usual_ && other.usual_;
  }

  void take_layers(int height, int count) {
    for (; count > 0 && usual_; count -= stretch) {
      if (since_merge_ >= stretch) merge();
      usual_ = pass_all(m_, height, std::min(count, stretch), values_, width_);
      since_merge_ += std::min(count, stretch);
    }
  }

  // Also adds the squares that end in these layers, which have `size` cells in front of them.
  void take_layers_and_squares(int height, int count, std::int64_t size) {
    const int c = conditions_of(m_);
    for (int last = count; last > 0; last -= stretch) {
      const int first = std::max(last - stretch, 0);
      take_layers(height, last - first);
      const std::int64_t base = size + std::int64_t{first} * height;
      for (int extra = static_cast<int>((c - base % c) % c); extra < (last - first) * height;
           extra += c) {
        values_.resize(values_.size() + width_);
        const std::span<Debt> tail = std::span(values_).last(width_);
        tail[debt_place] = tail[first_drop] = height - extra % height;
        usual_ = pass_all(m_, height, extra / height + 1, tail, width_) && usual_;
      }
    }
  }

  // Adds what any multiple of `count` layers leaves. There may be m^2 rounds, so each looks only at
  // its own tails.
  void close(int height, int count) {
    Slots slots;
    merge_from(0, slots);
    for (Debts fresh = *this; !fresh.values_.empty() && usual_;) {
      fresh.take_layers(height, count);
      const auto known = std::ssize(values_);
      append(fresh);
      merge_from(known / width_, slots);
      fresh.values_.assign(values_.begin() + known, values_.end());
    }
  }

  void merge() {
    Slots slots;
    merge_from(0, slots);
  }

  // What each tail leaves of the next m layers.
  [[nodiscard]] std::optional<std::vector<Heights>> left_of(const Heights& next) const {
    std::vector<Heights> tails;
    for (std::size_t at = 0; at < values_.size() && usual_; at += width_) {
      Heights layers(next.rbegin(), next.rend());
      std::vector<int> debts(std::size_t{2} * m_ + 1);
      for (int i = m_; i-- > 0;) debts[i] = debts[i + 1] + values_[at + first_drop + i];
      int x = 0;
      for (int widest = values_[at + widest_place]; x < m_ && debts[x] > layers[x]; ++x) {
        const int gap = debts[x] - layers[x];
        if (gap > widest) return std::nullopt;
        for (int i = 1; i <= gap; ++i) ++debts[x + i];
        widest = gap == m_ ? m_ : gap - 1;
      }
      layers.resize(debts.size());
      for (int i = x; i < std::ssize(debts); ++i) {
        if (debts[i] > layers[i]) return std::nullopt;
        layers[i] -= debts[i];
      }
      tails.emplace_back(layers.rend() - m_, layers.rend() - x);
    }
    return usual_ ? std::optional(tails) : std::nullopt;
  }

 private:
  // A hash table of the numbers of tails, counted from 1.
  using Slots = std::vector<std::uint32_t>;

  // Keeps the first of equal tails. The slots hold those before `first`.
  void merge_from(std::size_t first, Slots& slots) {
    since_merge_ = 0;
    const std::size_t count = values_.size() / width_;
    if (slots.size() <= 2 * count) {
      slots.assign(std::bit_ceil(3 * count + 1), 0);
      first = 0;
    }
    std::size_t kept = first;
    for (std::size_t number = first; number < count; ++number) {
      const Debt* tail = &values_[number * width_];
      std::uint64_t hash = 0;
      for (std::size_t i = 0; i < width_; i += sizeof hash / sizeof(Debt)) {
        std::uint64_t some = 0;
        std::memcpy(&some, tail + i, sizeof some);
        hash = std::rotl(hash, 23) + some * 0x9E3779B97F4A7C15;
      }
      std::size_t slot = (hash * 0x9E3779B97F4A7C15 >> 32U) & (slots.size() - 1);
      while (slots[slot] != 0 &&
             !std::equal(tail, tail + width_, &values_[(slots[slot] - 1) * width_]))
        slot = (slot + 1) & (slots.size() - 1);
      if (slots[slot] != 0) continue;
      if (kept < number) std::copy_n(tail, width_, &values_[kept * width_]);
      slots[slot] = ++kept;
    }
    values_.resize(kept * width_);
  }

  int m_;
  std::size_t width_;
  std::vector<Debt> values_;
  int since_merge_ = 0;
  bool usual_ = true;
};

// The tails of all squares of this top height depend only on the size below it, modulo c. Those for
// one size give those for the size that is a layer less.
void add_squares(int m, int height, std::map<int, std::vector<Debts*>> by_size) {
  const int c = conditions_of(m);
  const int cycle = c / std::gcd(c, height);
  while (!by_size.empty()) {
    int size = by_size.begin()->first;
    Debts squares(m);
    squares.take_layers_and_squares(height, cycle, size);
    squares.close(height, cycle);
    for (int step = 0, layers = 0; step < cycle;
         ++step, ++layers, size = (size + c - height % c) % c) {
      const auto found = by_size.extract(size);
      if (!found) continue;
      squares.take_layers_and_squares(height, std::exchange(layers, 0), size);
      for (Debts* debts : found.mapped()) debts->append(squares);
    }
  }
}

// The glide ends m layers above the core, so that they can pay the last debts.
std::optional<Glided> end_of_glide(int m, const PeriodicClaim& claim) {
  if (claim.n == 0 || claim.b_max >= greatest_height) return std::nullopt;
  const int heights = (m + claim.n - 1) / claim.n;
  const int height = std::max(2 * m + 1, claim.core_height + heights);
  if (height > claim.b_max) return std::nullopt;
  return Glided{height, height + 1 - heights, {}};
}

void finish(int m, const PeriodicClaim& claim, Debts& debts, std::optional<Glided>& end) {
  debts.take_layers(end->height, (end->height + 1 - end->lowest) * claim.n - m);
  debts.merge();
  Heights next;
  for (int x = 0; x < m; ++x) next.push_back(static_cast<char16_t>(end->lowest + x / claim.n));
  std::optional<std::vector<Heights>> tails = debts.left_of(next);
  if (tails) end->tails = std::move(*tails);
  if (!tails) end.reset();
}

}  // namespace

std::vector<std::optional<Glided>> glide(Theorem theorem,
                                         const std::vector<PeriodicClaim>& claims) {
  const int m = theorem.m;
  std::vector<std::optional<Glided>> ends;
  int top = 0;
  for (const PeriodicClaim& claim : claims) {
    ends.push_back(end_of_glide(m, claim));
    if (ends.back()) top = std::max(top, claim.b_max + 1);
  }
  std::vector<Debts> debts(claims.size(), Debts(m));
  for (int height = top; height > 2 * m; --height) {
    std::map<int, std::vector<Debts*>> by_size;
    for (std::size_t i = 0; i < claims.size(); ++i) {
      const PeriodicClaim& claim = claims[i];
      if (!ends[i] || height > claim.b_max + 1 || height < ends[i]->height) continue;
      const std::int64_t size = size_with(m, claim, height, 0);
      if (height == ends[i]->height) {
        finish(m, claim, debts[i], ends[i]);
      } else if (needs_every_a(theorem, claim, height)) {
        debts[i].take_layers(height, claim.n);
        if (claim.n_step != 0) debts[i].close(height, claim.n_step);
        by_size[static_cast<int>(size % conditions_of(m))].push_back(&debts[i]);
      } else {
        debts[i].take_layers_and_squares(height, 1, size);
      }
    }
    add_squares(m, height, std::move(by_size));
  }
  return ends;
}

}  // namespace hirz::verify
