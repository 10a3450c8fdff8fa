// The Glider moves the tails. This file says which layers they pass, and where new tails join them.
#include "theorem/sweep/glide.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "base/threads.hpp"
#include "theorem/sweep/glider.hpp"
#include "theorem/sweep/tail_pusher.hpp"

namespace hirz {
namespace {

using LowGlider = Glider<std::uint16_t>;

// Layers in their order from the left: the first has this height and `before` cells in front of it,
// modulo c. Each is `rise` higher than the last.
struct Stairs {
  int height;
  int rise;
  std::int64_t before;
};

// Takes up one layer. It also adds the diagrams that end in this layer with a multiple of c cells.
template <class Word>
void push_with_ends(int m, int height, std::int64_t before, Glider<Word>& tails) {
  const std::int64_t c = conditions(m);
  for (std::int64_t extra = (c - before % c) % c; extra < height; extra += c)
    tails.add_end(height - static_cast<int>(extra));
  tails.push(height, 1);
}

// The same for many layers. Only the new tails need to go one layer at a time.
template <class Word>
void walk(int m, Stairs stairs, std::int64_t layers, Glider<Word>& tails) {
  const std::int64_t stretch = std::max(24, m / 2);
  const auto height = [&](std::int64_t i) {
    return static_cast<int>(stairs.height + i * stairs.rise);
  };
  while (layers > 0) {
    const std::int64_t until = std::max<std::int64_t>(layers - stretch, 0);
    tails.push(height(layers - 1), layers - until, stairs.rise);
    Glider<Word> young(m);
    while (layers > until) {
      --layers;
      push_with_ends(m, height(layers),
                     stairs.before + layers * (stairs.height + height(layers - 1)) / 2, young);
    }
    tails.add(young);
  }
}

template <class Word>
Glider<Word> ending_tails(int m, int height, std::int64_t before) {
  const std::int64_t cycle = conditions(m) / std::gcd(conditions(m), height);
  Glider<Word> ends(m);
  walk(m, {height, 0, before}, cycle, ends);
  ends.close_under(height, cycle);
  return ends;
}

// For each claim that passes this height, the tails of the diagrams that end there. They depend on
// the number of cells below that height, modulo c. Adding a layer leads from one residue to
// another, so one walk around that cycle serves all claims.
std::vector<LowGlider> squares_of_every_a(int m, int height, std::size_t claims,
                                          std::multimap<std::int64_t, std::size_t> by_residue) {
  const std::int64_t c = conditions(m);
  const std::int64_t cycle = c / std::gcd(c, height);
  std::vector<LowGlider> found(claims, LowGlider(m));
  while (!by_residue.empty()) {
    std::int64_t before = by_residue.begin()->first;
    LowGlider ends = ending_tails<std::uint16_t>(m, height, before);
    for (std::int64_t place = 0, walked = 0; place < cycle; ++place) {
      while (by_residue.contains(before)) {
        walk(m, {height, 0, before}, place - std::exchange(walked, place), ends);
        found[by_residue.extract(before).mapped()] = ends;
      }
      before = (before + c - height % c) % c;
    }
  }
  return found;
}

// How many heights the m layers take up that must pay the debts of a tail.
int heights_to_pay(int m, const Claim& claim) {
  return (m + claim.rise() - 1) / claim.rise();
}

std::optional<int> handover_height(int m, const Claim& claim) {
  if (claim.n == 0) return std::nullopt;
  const int height = std::max(2 * m + 1, claim.core_height + heights_to_pay(m, claim));
  return height <= claim.b_max ? std::optional(height) : std::nullopt;
}

template <class Word>
std::optional<GlidedTails> hand_over(int m, const Claim& claim, int height, Glider<Word>& tails) {
  const int heights = heights_to_pay(m, claim);
  const int lowest = height - heights + 1;
  tails.push(height, heights * claim.rise() - m);
  tails.merge();
  const Diagram layers = staircase(lowest, claim.rise(), m);
  TailPusher pusher(m);
  DiagramIndex found;
  for (std::size_t tail = 0; tail < tails.size(); ++tail)
    found.insert(pusher.push(height, 0, tails.paid(tail, layers)));
  if (tails.broken()) return std::nullopt;
  return GlidedTails{height, lowest, found.release()};
}

// The tails that begin at a height do not depend on those above, so threads find them for several
// heights at once. Then the claims take up those heights, each by itself.
std::vector<std::optional<GlidedTails>> glide_on_surfaces(int m, std::span<const Claim> claims) {
  std::vector<std::optional<int>> lowest;
  int top = 0;
  for (const Claim& claim : claims) {
    lowest.push_back(claim.b_max < LowGlider::greatest_height ? handover_height(m, claim)
                                                              : std::nullopt);
    if (lowest.back()) top = std::max(top, claim.b_max + 1);
  }
  const auto passes = [&](std::size_t i, int height) {
    return lowest[i] && *lowest[i] < height && height <= claims[i].b_max + 1;
  };
  const int threads = thread_count();
  const int at_once = heights_at_once(threads, claims.size());
  std::vector<LowGlider> tails(claims.size(), LowGlider(m));
  std::vector<std::vector<LowGlider>> ends(at_once);
  for (; top > 2 * m; top -= at_once) {
    for_each_on_threads(at_once, threads, [&](std::size_t below) {
      const int height = top - static_cast<int>(below);
      std::multimap<std::int64_t, std::size_t> by_residue;
      for (std::size_t i = 0; i < claims.size(); ++i) {
        if (passes(i, height))
          by_residue.emplace(cells_below(m, claims[i].rise(), height) % conditions(m), i);
      }
      ends[below] = squares_of_every_a(m, height, claims.size(), std::move(by_residue));
    });
    for_each_on_threads(claims.size(), threads, [&](std::size_t i) {
      for (int height = top; height > top - at_once; --height) {
        if (!passes(i, height) || tails[i].broken()) continue;
        tails[i].push(height, claims[i].rise());
        if (claims[i].n_step > 0) tails[i].close_under(height, claims[i].n_step);
        tails[i].merge();
        const LowGlider older = std::exchange(tails[i], std::move(ends[top - height][i]));
        tails[i].add(older);
      }
    });
  }
  std::vector<std::optional<GlidedTails>> results(claims.size());
  for_each_on_threads(claims.size(), threads, [&](std::size_t i) {
    if (lowest[i]) results[i] = hand_over(m, claims[i], *lowest[i], tails[i]);
  });
  return results;
}

}  // namespace

template <class Word>
std::optional<GlidedTails> glide_in_plane(int m, const Claim& claim) {
  const std::optional<int> lowest = handover_height(m, claim);
  if (!lowest) return std::nullopt;
  Glider<Word> tails(m);
  for (int height = claim.b_max + 1; height > *lowest;) {
    tails.push(height, 1);
    tails.add(ending_tails<Word>(m, height, cells_below(m, 1, height)));
    const int next = claim.period < height ? std::max(claim.period, *lowest) : *lowest;
    walk(m, {next + 1, 1, cells_below(m, 1, next + 1)}, height - 1 - next, tails);
    height = next;
  }
  return hand_over(m, claim, *lowest, tails);
}

template std::optional<GlidedTails> glide_in_plane<std::uint16_t>(int m, const Claim& claim);
template std::optional<GlidedTails> glide_in_plane<std::uint32_t>(int m, const Claim& claim);

std::vector<std::optional<GlidedTails>> glide(int m, std::span<const Claim> claims,
                                              RangeOfA range) {
  if (range == RangeOfA::from_least_on) return glide_on_surfaces(m, claims);
  std::vector<std::optional<GlidedTails>> results;
  for (const Claim& claim : claims) {
    results.push_back(claim.b_max < LowGlider::greatest_height
                          ? glide_in_plane<std::uint16_t>(m, claim)
                          : glide_in_plane<std::uint32_t>(m, claim));
  }
  return results;
}

std::size_t count_ending_tails(int m, int height) {
  return ending_tails<std::uint32_t>(m, height, cells_below(m, 1, height)).size();
}

}  // namespace hirz
