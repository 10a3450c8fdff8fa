// At each height, the tails from above take up its layers, and those of the diagrams that end there
// join them.
#include "theorem/sweep/sweep.hpp"

#include <algorithm>
#include <numeric>

#include "base/limits.hpp"
#include "base/threads.hpp"
#include "theorem/sweep/glide.hpp"
#include "theorem/sweep/tail_pusher.hpp"

namespace hirz {
namespace {

class Sweeper {
 public:
  Sweeper(int m, const Claim& claim) : m_(m), c_(conditions(m)), claim_(claim), pusher_(m) {}

  // Tails are merged after each stretch of layers, so that the next has fewer to reduce.
  DiagramList push(int height, std::int64_t count, DiagramList tails) {
    for (; count > 0 && !tails.empty(); count -= stretch()) {
      DiagramIndex merged;
      for (const DiagramView tail : tails)
        merged.insert(pusher_.push(height, std::min(count, stretch()), tail));
      tails = merged.release();
    }
    return tails;
  }

  // Adds the tails, and what any multiple of `count` layers in front of them leaves.
  void add_closure(int height, std::int64_t count, DiagramList tails, DiagramIndex& all) {
    for (DiagramIndex seen; !tails.empty();) {
      DiagramList fresh;
      for (const DiagramView tail : tails) {
        if (seen.insert(tail).second) fresh.push_back(tail);
        all.insert(tail);
      }
      tails = push(height, count, std::move(fresh));
    }
  }

  // What the square diagrams with `first` to `first + count - 1` whole layers of this height leave
  // behind the first `first` of those layers.
  DiagramList squares(int height, std::int64_t first, std::int64_t count) {
    const std::int64_t fixed = cells_below(m_, claim_.rise(), height) + first * height +
                               (claim_.diagonal() ? conditions(height - 1) : 0);
    DiagramList tails;
    for (std::int64_t last = count; last > 0;) {
      const std::int64_t start = std::max<std::int64_t>(last - stretch(), 0);
      DiagramIndex merged;
      for (const DiagramView tail : tails) merged.insert(pusher_.push(height, last - start, tail));
      const std::int64_t before = fixed + start * height;
      for (std::int64_t extra = (c_ - before % c_) % c_; extra < (last - start) * height;
           extra += c_)
        merged.insert(pusher_.push(height, extra / height, end_of(height, extra % height)));
      tails = merged.release();
      last = start;
    }
    return tails;
  }

  // The sizes of the diagrams repeat modulo c after this many layers.
  [[nodiscard]] std::int64_t cycle(int height) const { return c_ / std::gcd(c_, height); }

 private:
  [[nodiscard]] std::int64_t stretch() const { return m_; }

  // What follows the whole layers, once `extra` cells of the next are there.
  DiagramView end_of(int height, std::int64_t extra) {
    end_.assign(1, static_cast<Layer>(extra));
    if (claim_.diagonal()) {
      end_.resize(height);
      for (int x = 0; x < height; ++x) end_[x] = height - x - (x < extra ? 0 : 1);
    }
    trim(end_);
    return end_;
  }

  int m_;
  std::int64_t c_;
  const Claim& claim_;
  TailPusher pusher_;
  Diagram end_;
};

// The tails of the squares that end at this height, behind the first `kept` of its layers.
DiagramList new_tails(int m, const Claim& claim, RangeOfA range, int height, int kept) {
  Sweeper sweeper(m, claim);
  if (!takes_every_a(claim, range, height)) return sweeper.squares(height, kept, 1 - kept);
  const std::int64_t cycle = sweeper.cycle(height);
  DiagramIndex all;
  sweeper.add_closure(height, cycle, sweeper.squares(height, kept, cycle), all);
  return all.release();
}

DiagramList sweep_below(int m, const Claim& claim, RangeOfA range, const GlidedTails& high) {
  require_range("the height of a layer outside the glide", high.height, 1, limits::layer_height);
  const auto kept_at = [&](int height) {
    return height == claim.core_height ? claim.core_layers : 0;
  };
  const int threads = thread_count();
  Sweeper sweeper(m, claim);
  DiagramList tails;
  std::vector<DiagramList> ends;  // of the next heights, the lowest first
  for (int height = high.height; height >= claim.core_height; --height) {
    if (ends.empty()) {
      ends.resize(std::min(heights_at_once(threads, 1), height + 1 - claim.core_height));
      for_each_on_threads(ends.size(), threads, [&](std::size_t i) {
        const int lower = height + 1 - static_cast<int>(ends.size() - i);
        ends[i] = new_tails(m, claim, range, lower, kept_at(lower));
      });
    }
    tails = sweeper.push(height, claim.rise() - kept_at(height), std::move(tails));
    if (height == high.joins) tails.append(high.tails);
    DiagramIndex all;
    if (claim.n_step > 0) sweeper.add_closure(height, claim.n_step, tails, all);
    for (const DiagramView tail : tails) all.insert(tail);
    for (const DiagramView tail : ends.back()) all.insert(tail);
    ends.pop_back();
    tails = all.release();
  }
  tails.sort_unique();
  return tails;
}

}  // namespace

DiagramList plain_sweep(int m, const Claim& claim, RangeOfA range) {
  return sweep_below(m, claim, range, {claim.b_max + 1, 0, {}});
}

std::vector<DiagramList> sweep(int m, std::span<const Claim> claims, RangeOfA range) {
  const std::vector<std::optional<GlidedTails>> high = glide(m, claims, range);
  std::vector<DiagramList> tails(claims.size());
  for_each_on_threads(claims.size(), thread_count(), [&](std::size_t i) {
    tails[i] =
        high[i] ? sweep_below(m, claims[i], range, *high[i]) : plain_sweep(m, claims[i], range);
  });
  return tails;
}

Claim with_coprime_top(int m, Claim claim) {
  while (claim.period > 0 && std::gcd(conditions(m), claim.b_max + 1) > 1) ++claim.b_max;
  return claim;
}

}  // namespace hirz
