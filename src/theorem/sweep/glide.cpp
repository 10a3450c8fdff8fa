// The Glider moves the tails. This file says which layers they pass, and where new tails join them.
#include "theorem/sweep/glide.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "theorem/sweep/glider.hpp"
#include "theorem/sweep/tail_pusher.hpp"

namespace hirz {
namespace {

// Takes up one layer that has `before` cells in front of it, modulo c. It also adds the diagrams
// that end in this layer with a multiple of c cells.
void push_with_ends(int m, int height, std::int64_t before, Glider& tails) {
  const std::int64_t c = conditions(m);
  for (std::int64_t extra = (c - before) % c; extra < height; extra += c)
    tails.add_end(height - static_cast<int>(extra));
  tails.push(height, 1);
}

// The same for many layers. Only the new tails need to go one layer at a time.
void walk(int m, int height, std::int64_t before, std::int64_t layers, Glider& tails) {
  constexpr std::int64_t stretch = 24;
  while (layers > 0) {
    const std::int64_t until = std::max<std::int64_t>(layers - stretch, 0);
    tails.push(height, layers - until);
    Glider young(m);
    while (layers > until)
      push_with_ends(m, height, (before + --layers * height) % conditions(m), young);
    tails.add(young);
  }
}

Glider ending_tails(int m, int height, std::int64_t before) {
  const std::int64_t cycle = conditions(m) / std::gcd(conditions(m), height);
  Glider ends(m);
  walk(m, height, before, cycle, ends);
  ends.close_under(height, cycle);
  return ends;
}

// The claims that wait for the diagrams ending at one height, by the number of cells below that
// height, modulo c. Adding a layer leads from one residue to another, so one walk around that cycle
// serves them all.
using Waiting = std::multimap<std::int64_t, Glider*>;

void add_squares_of_every_a(int m, int height, Waiting waiting) {
  const std::int64_t c = conditions(m);
  const std::int64_t cycle = c / std::gcd(c, height);
  while (!waiting.empty()) {
    std::int64_t before = waiting.begin()->first;
    Glider ends = ending_tails(m, height, before);
    for (std::int64_t place = 0, walked = 0; place < cycle; ++place) {
      while (waiting.contains(before)) {
        walk(m, height, before, place - std::exchange(walked, place), ends);
        Glider& tails = *waiting.extract(before).mapped();
        tails.merge();
        const Glider older = std::exchange(tails, ends);
        tails.add(older);
      }
      before = (before + c - height % c) % c;
    }
  }
}

// How many heights the m layers take up that must pay the debts of a tail.
int heights_to_pay(int m, const Claim& claim) {
  return (m + claim.rise() - 1) / claim.rise();
}

std::optional<int> handover_height(int m, const Claim& claim) {
  if (claim.n == 0 || claim.b_max >= Glider::greatest_height) return std::nullopt;
  const int height = std::max(2 * m + 1, claim.core_height + heights_to_pay(m, claim));
  return height <= claim.b_max ? std::optional(height) : std::nullopt;
}

std::optional<GlidedTails> hand_over(int m, const Claim& claim, int height, Glider& tails) {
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

}  // namespace

std::vector<std::optional<GlidedTails>> glide(int m, std::span<const Claim> claims,
                                              RangeOfA range) {
  std::vector<std::optional<GlidedTails>> results(claims.size());
  std::vector<Glider> tails(claims.size(), Glider(m));
  int height = 0;
  for (const Claim& claim : claims) height = std::max(height, claim.b_max + 1);
  for (; height > 2 * m; --height) {
    Waiting waiting;
    for (std::size_t i = 0; i < claims.size(); ++i) {
      const Claim& claim = claims[i];
      const std::optional<int> last = handover_height(m, claim);
      if (!last || height < *last || height > claim.b_max + 1 || tails[i].broken()) continue;
      if (height == *last) {
        results[i] = hand_over(m, claim, height, tails[i]);
        continue;
      }
      const std::int64_t before = cells_below(m, claim.rise(), height) % conditions(m);
      if (!takes_every_a(claim, range, height)) {
        push_with_ends(m, height, before, tails[i]);
        continue;
      }
      tails[i].push(height, claim.rise());
      if (claim.n_step > 0) tails[i].close_under(height, claim.n_step);
      waiting.emplace(before, &tails[i]);
    }
    add_squares_of_every_a(m, height, std::move(waiting));
  }
  return results;
}

std::size_t count_ending_tails(int m, int rise, int height) {
  return ending_tails(m, height, cells_below(m, rise, height) % conditions(m)).size();
}

}  // namespace hirz
