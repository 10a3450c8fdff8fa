// At each height, the tails from above take up its layers, and those of the diagrams that end there
// join them.
#include "theorem/sweep/sweep.hpp"

#include <algorithm>
#include <numeric>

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

DiagramList sweep_below(int m, const Claim& claim, RangeOfA range, const GlidedTails& high) {
  Sweeper sweeper(m, claim);
  DiagramList tails;
  for (int height = high.height; height >= claim.core_height; --height) {
    const int kept = height == claim.core_height ? claim.core_layers : 0;
    tails = sweeper.push(height, claim.rise() - kept, std::move(tails));
    if (height == high.joins) tails.append(high.tails);
    DiagramIndex all;
    if (claim.n_step > 0) sweeper.add_closure(height, claim.n_step, tails, all);
    for (const DiagramView tail : tails) all.insert(tail);
    if (takes_every_a(claim, range, height)) {
      const std::int64_t cycle = sweeper.cycle(height);
      sweeper.add_closure(height, cycle, sweeper.squares(height, kept, cycle), all);
    } else {
      for (const DiagramView tail : sweeper.squares(height, kept, 1 - kept)) all.insert(tail);
    }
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
  std::vector<DiagramList> tails;
  for (const std::optional<GlidedTails>& high : glide(m, claims, range)) {
    const Claim& claim = claims[tails.size()];
    tails.push_back(high ? sweep_below(m, claim, range, *high) : plain_sweep(m, claim, range));
  }
  return tails;
}

}  // namespace hirz
