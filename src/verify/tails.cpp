// One pass down the heights. The tails of the taller diagrams take up the layers of each height,
// and those of the diagrams that end there join them.
#include "verify/tails.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <set>
#include <unordered_set>

#include "base/limits.hpp"
#include "base/threads.hpp"
#include "base/wide_loops.hpp"
#include "verify/glide.hpp"
#include "verify/periodic.hpp"

namespace hirz::verify {
namespace {

using TailList = std::vector<Heights>;

// The rule itself: row i loses its last m-i cells, and the layers fall.
bool take_from_rows(int m, char16_t* layers, int size) {
  Heights result(layers, size);
  for (int row = 0; row < m; ++row) {
    int owed = m - row;
    for (int x = size - 1; x >= 0 && owed > 0; --x) {
      if (layers[x] <= row) continue;
      --result[x];
      --owed;
    }
    if (owed > 0) return false;
  }
  std::ranges::copy(result, layers);
  return true;
}

// Loops run over a multiple of this many layers, which lets the compiler use whole vectors.
constexpr int lanes = 32;
constexpr int widest = (largest_multiplicity + lanes - 1) / lanes * lanes;

// Reduces as far as possible, and returns the new size. `widest` spare layers must follow.
HIRZ_WIDE_LOOPS int reduce_fully(int m, char16_t* layers, int size) {
  const int width = (m + lanes - 1) & -lanes;
  const auto least = static_cast<std::uint16_t>(m);
  alignas(2 * lanes) std::array<std::uint16_t, widest> place;  // NOLINT: filled as far as used
  alignas(2 * lanes) std::array<std::uint16_t, widest> loss;   // NOLINT: likewise
  for (int k = 0; k < width; ++k) place[k] = k + 1;
  while (size >= m) {
    // The usual case is the paper's: the last m layers lose 1, ..., m cells in some order. Layers
    // below m stand at the end and fall strictly; they vanish, and the rest take the other amounts.
    char16_t* last = layers + size - m;
    std::uint16_t kept = m;
    for (int after = 0; after < last[kept - 1] && last[kept - 1] < m;) after = last[--kept];
    std::uint16_t unusual = 0;
    for (int k = 0; k < width; ++k) {
      unusual |= static_cast<int>(place[k] <= kept) & static_cast<int>(last[k] < least);
      loss[k] = place[k];
    }
    if (unusual == 0) {
      for (int low = m - 1; low >= kept; --low) {
        const std::uint16_t taken = last[low];
        for (int k = 0; k < width; ++k) loss[k] += loss[k] >= taken ? 1 : 0;
      }
      for (int k = 0; k < width; ++k) last[k] -= loss[k];
      size -= m - kept;
    } else if (!take_from_rows(m, layers, size)) {
      break;
    }
    while (size > 0 && layers[size - 1] == 0) --size;
  }
  return size;
}

// Nothing is ever dropped: a tail that is stuck just stays long.
void put_in_front(int m, int height, int count, Heights& tail) {
  static thread_local std::vector<char16_t> work;
  const int size = count + static_cast<int>(tail.size());
  if (std::ssize(work) < size + widest) work.resize(size + widest);
  std::ranges::copy(tail, std::fill_n(work.data(), count, static_cast<char16_t>(height)));
  tail.assign(work.data(), reduce_fully(m, work.data(), size));
}

void merge_equal(TailList& tails) {
  TailList kept;
  kept.reserve(tails.size());  // so that the views stay valid
  std::unordered_set<std::u16string_view> seen(tails.size());
  for (Heights& tail : tails) {
    if (!seen.insert(kept.emplace_back(std::move(tail))).second) kept.pop_back();
  }
  tails = std::move(kept);
}

TailList behind(int m, int height, int count, TailList tails) {
  for (; count > 0; count -= m) {
    for (Heights& tail : tails) put_in_front(m, height, std::min(count, m), tail);
    merge_equal(tails);
  }
  return tails;
}

// The tails behind 0, count, 2 * count, ... layers.
TailList behind_any_multiple(int m, int height, int count, TailList fresh) {
  std::set<Heights> seen(fresh.begin(), fresh.end());
  while (!fresh.empty()) {
    fresh = behind(m, height, count, std::move(fresh));
    std::erase_if(fresh, [&](const Heights& tail) { return !seen.insert(tail).second; });
    for (const Heights& tail : fresh) {
      if (std::ssize(tail) > 4 * m) reject("a reduction at the height {} stops too early", height);
    }
  }
  return {seen.begin(), seen.end()};
}

// What follows the whole layers of the top height, with `extra` cells of the next one.
Heights end_with(const PeriodicClaim& claim, int height, int extra) {
  Heights end(1, static_cast<char16_t>(extra));
  if (claim.diagonal()) {
    end.clear();
    for (int x = 0; x < height; ++x)
      end.push_back(static_cast<char16_t>(height - 1 - x + (x < extra ? 1 : 0)));
  }
  if (end.back() == 0) end.pop_back();
  return end;
}

// The diagrams of this top height whose size is a multiple of c, and which have from `first` to
// `last` - 1 whole layers of it. Each is reduced behind the first `first` of those layers.
TailList square_tails(int m, const PeriodicClaim& claim, int height, int first, int last) {
  const int c = conditions_of(m);
  TailList tails;
  while (last > first) {
    const int start = std::max(first, last - m);
    tails = behind(m, height, last - start, std::move(tails));
    const std::int64_t base = size_with(m, claim, height, start);
    const std::int64_t end = size_with(m, claim, height, last);
    for (std::int64_t size = (base + c - 1) / c * c; size < end; size += c) {
      const auto extra = static_cast<int>(size - base);
      tails.push_back(end_with(claim, height, extra % height));
      put_in_front(m, height, extra / height, tails.back());
    }
    last = start;
  }
  return tails;
}

TailList tails_below(Theorem theorem, const PeriodicClaim& claim, Glided above) {
  const int m = theorem.m;
  const int c = conditions_of(m);
  if (above.height > tallest_layer)
    fail(Exit::failure, "internal error: the glide has given up above the height {}",
         tallest_layer);
  TailList tails;
  for (int height = above.height; height >= claim.core_height; --height) {
    const int in_core = height == claim.core_height ? claim.core_layers : 0;
    // The taller diagrams have this height n times.
    tails = behind(m, height, claim.rise() - in_core, std::move(tails));
    if (height == above.lowest) {
      for (Heights& tail : above.tails) {
        while (!tail.empty() && tail.back() == 0) tail.pop_back();
        put_in_front(m, height, 0, tails.emplace_back(tail));
      }
    }
    if (claim.n_step != 0) tails = behind_any_multiple(m, height, claim.n_step, std::move(tails));
    // The others end in it. Their sizes repeat modulo c after `cycle` layers.
    const int cycle = c / std::gcd(c, height);
    const bool every_a = needs_every_a(theorem, claim, height);
    TailList ending = square_tails(m, claim, height, in_core, every_a ? in_core + cycle : 1);
    if (every_a) ending = behind_any_multiple(m, height, cycle, std::move(ending));
    tails.insert(tails.end(), ending.begin(), ending.end());
    merge_equal(tails);
  }
  std::ranges::sort(tails);
  return tails;
}

}  // namespace

Heights stairs_to(int m, int rise, int height, int layers) {
  require_memory(4.0 * rise * height, "the verifier's diagram");
  Heights stairs;
  for (int lower = m + 1; lower < height; ++lower)
    stairs.append(rise, static_cast<char16_t>(lower));
  return stairs.append(layers, static_cast<char16_t>(height));
}

std::vector<Heights> cores_of(int m, const PeriodicClaim& claim) {
  const int layers = claim.core_layers;
  if (claim.n_step == 0) return {stairs_to(m, claim.rise(), claim.core_height, layers)};
  // Layers of height m+1 go in blocks of m, while at least `layers` stay. m divides 2c.
  std::set<Heights> cores;
  for (const int n : {claim.n, claim.n + claim.n_step})
    cores.insert(stairs_to(m, n - (n - layers) / m * m, m + 2, layers));
  return {cores.begin(), cores.end()};
}

std::vector<Heights> tails_one_by_one(Theorem theorem, const PeriodicClaim& claim) {
  return tails_below(theorem, claim, {claim.b_max + 1, 0, {}});
}

std::vector<TailList> tails_of(Theorem theorem, const std::vector<PeriodicClaim>& claims) {
  std::vector<std::optional<Glided>> above = glide(theorem, claims);
  std::vector<TailList> all(claims.size());
  for_each_on_threads(claims.size(), thread_count(), [&](std::size_t i) {
    try {
      all[i] = above[i] ? tails_below(theorem, claims[i], std::move(*above[i]))
                        : tails_one_by_one(theorem, claims[i]);
    } catch (const Error& error) {
      fail(error.code(), "{}: {}", describe(claims[i]), error.what());
    }
  });
  return all;
}

PeriodicClaim with_coprime_top(Theorem theorem, PeriodicClaim claim) {
  if (!theorem.in_plane() || claim.period == 0) return claim;
  const int most = claim.core_height + theorem.m < tallest_layer ? INT32_MAX : tallest_layer - 1;
  while (std::gcd(conditions_of(theorem.m), claim.b_max + 1) > 1 && claim.b_max < most)
    ++claim.b_max;
  return claim;
}

bool reduce_once(int m, Heights& layers) {
  if (!take_from_rows(m, layers.data(), static_cast<int>(layers.size()))) return false;
  while (!layers.empty() && layers.back() == 0) layers.pop_back();
  return true;
}

}  // namespace hirz::verify
