// In the usual case the last m layers lose 1, ..., m cells, in an order that the low layers at the
// end decide.
#include "theorem/sweep/tail_pusher.hpp"

#include <algorithm>
#include <cstring>

#include "geometry/reduce.hpp"

namespace hirz {
namespace {

// Every processor has vectors of this size, so no dispatch is needed. A comparison gives 0 or -1.
constexpr int vector_layers = 8;
using AmountVector = std::int16_t __attribute__((vector_size(2 * vector_layers)));
using Heights = Layer __attribute__((vector_size(2 * vector_layers)));

}  // namespace

TailPusher::TailPusher(int m)
    : m_(m), margin_((m + vector_layers - 1) / vector_layers * vector_layers) {}

// The last layers that are below m vanish. The others lose the remaining amounts, largest first.
bool TailPusher::reduce_quickly(const Layer* begin, Layer*& end) const {
  const Heights least = Heights{} + static_cast<Layer>(m_);
  const AmountVector first =
      AmountVector{-7, -6, -5, -4, -3, -2, -1, 0} + static_cast<std::int16_t>(m_);
  AmountVector too_low{};
  while (end - begin >= m_) {
    Layer* top = end;
    for (int previous = 0; top[-1] < m_; previous = *--top) {
      if (top[-1] <= previous) return false;
    }
    AmountVector descending = first;
    for (Layer* at = top; at > end - m_; descending -= vector_layers) {
      at -= vector_layers;
      AmountVector amounts = descending;
      for (const Layer* low = top; low < end; ++low)
        amounts += amounts <= static_cast<std::int16_t>(*low);
      const AmountVector taken = amounts > 0;
      Heights heights;
      std::memcpy(&heights, at, sizeof heights);
      too_low |= taken & (heights < least);
      heights -= __builtin_convertvector(amounts & taken, Heights);
      std::memcpy(at, &heights, sizeof heights);
    }
    for (end = top; end > begin && end[-1] == 0;) --end;
  }
  for (int lane = 0; lane < vector_layers; ++lane) {
    if (too_low[lane] != 0) return false;
  }
  return true;
}

DiagramView TailPusher::push(int height, std::size_t count, DiagramView tail) {
  work_.resize(std::max(work_.size(), margin_ + count + tail.size()));
  Layer* const begin = work_.data() + margin_;
  Layer* end = std::ranges::copy(tail, std::fill_n(begin, count, height)).out;
  if (reduce_quickly(begin, end)) return {begin, end};
  work_.assign(count, static_cast<Layer>(height));
  work_.insert(work_.end(), tail.begin(), tail.end());
  while (reduce_by_rows(m_, work_)) {
  }
  return work_;
}

}  // namespace hirz
