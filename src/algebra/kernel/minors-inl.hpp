// The inner loops of the search for mixed multiplicities, for one Highway target. Its matrices are
// too small to pack, so rows are combined in 16 bits, by Montgomery's multiplication.
#if defined(HIRZ_MINORS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HIRZ_MINORS_INL
#undef HIRZ_MINORS_INL
#else
#define HIRZ_MINORS_INL
#endif

#include <algorithm>
#include <array>
#include <bit>

#include "algebra/kernel/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace hirz::HWY_NAMESPACE {

inline void dot_products(const PrimeField& field, std::span<const Entry* const> left,
                         std::span<const Entry* const> right, std::size_t size, Rows out) {
  constexpr std::size_t block = (max_products - 2) * lanes;
  const Modulus modulus(field);
  for (std::size_t i = 0; i < left.size(); ++i) {
    for (std::size_t k = 0; k < right.size(); ++k) {
      Wide sum = hn::Zero(wide);
      for (std::size_t x = 0; x < size; sum = modulus.reduce(sum)) {
        for (const std::size_t end = std::min(size, x + block); x < end; x += 2 * lanes)
          sum = add_pair_products(sum, load_pairs(left[i] + x), load_pairs(right[k] + x));
      }
      out[i][k] = field.near_zero(hn::GetLane(hn::SumOfLanes(wide, sum)));
    }
  }
}

using ShortTag = hn::CappedTag<Entry, narrow_columns>;
using Shorts = hn::Vec<ShortTag>;
inline constexpr ShortTag shorts;
inline constexpr std::size_t short_lanes = hn::MaxLanes(shorts);

// One vector of a pivot row, scaled so that its multiples can be taken off the other rows.
class PivotLanes {
 public:
  HWY_INLINE PivotLanes(const PrimeField& field, const Entry* entries, Entry pivot)
      : prime_(hn::Set(shorts, static_cast<Entry>(field.prime()))),
        values_(hn::Set(shorts, field.montgomery_inverse(pivot))),
        quotients_(hn::Mul(values_, hn::Set(shorts, field.inverse_of_prime()))) {
    values_ = times(hn::LoadU(shorts, entries));
    quotients_ = hn::Mul(values_, hn::Set(shorts, field.inverse_of_prime()));
  }

  // The difference is below 2^13 in size. Rounding it to a multiple of 2^13 tells whether to add or
  // subtract the prime, and that leaves at most 2^12. So zero is always 0.
  HWY_INLINE void subtract(Entry factor, const Entry* from, Entry* to) const {
    const Shorts difference = hn::Sub(hn::LoadU(shorts, from), times(hn::Set(shorts, factor)));
    const Shorts sign = hn::MulFixedPoint15(difference, hn::Set(shorts, 4));
    hn::StoreU(hn::Sub(difference, hn::Mul(sign, prime_)), shorts, to);
  }

 private:
  // Divided by 2^16, modulo the prime; at most p/2 + 2^8 in size.
  [[nodiscard]] HWY_INLINE Shorts times(Shorts factors) const {
    return hn::Sub(hn::MulHigh(factors, values_),
                   hn::MulHigh(hn::Mul(factors, quotients_), prime_));
  }

  Shorts prime_;
  Shorts values_;
  Shorts quotients_;
};

inline bool clear_columns(const PrimeField& field, std::span<Entry*> rows,
                          std::span<const std::uint32_t> columns, std::size_t size) {
  static thread_local std::vector<std::pair<Entry*, Entry>> targets;
  targets.resize(std::max(targets.size(), rows.size()));
  for (const std::uint32_t column : columns) {
    std::size_t count = 0;
    std::size_t last = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const Entry value = rows[i][column];
      targets[count] = {rows[i], value};
      last = value != 0 ? i : last;
      count += value != 0 ? 1 : 0;
    }
    if (count == 0) return false;
    const auto [pivot_row, pivot] = targets[--count];
    for (std::size_t x = 0; x < size && count > 0; x += short_lanes) {
      const PivotLanes scaled(field, pivot_row + x, pivot);
      for (const auto& [row, factor] : std::span(targets).first(count))
        scaled.subtract(factor, row + x, row + x);
    }
    std::copy(rows.begin() + last + 1, rows.end(), rows.begin() + last);
    rows = rows.first(rows.size() - 1);
  }
  return true;
}

// Splits the minors by one column, clears the columns that a part has in common, and goes on until
// so few rows are left that a formula is quicker.
class NarrowWalk {
 public:
  NarrowWalk(const PrimeField& field, std::vector<std::uint32_t>& singular)
      : field_(field), singular_(singular) {}

  // `cleared` are the columns that the rows have lost, and `common` those that every minor has.
  void visit(const Entry* rows, int count, std::span<Minor> minors, std::uint32_t cleared,
             std::uint32_t common, Entry* scratch) {
    for (; cleared != common && count > most_by_formula; rows = scratch, --count) {
      const int column = std::countr_zero(common & ~cleared);
      cleared |= 1U << column;
      if (clear(rows, count, column, scratch)) continue;
      for (const Minor& minor : minors) singular_.push_back(minor.number);
      return;
    }
    if (count <= most_by_formula) {
      for (const Minor& minor : minors) {
        if (field_.divides(determinant(rows, count, minor.columns & ~cleared)))
          singular_.push_back(minor.number);
      }
      return;
    }
    std::uint32_t any = 0;
    for (const Minor& minor : minors) any |= minor.columns;
    const int column = std::countr_zero(any & ~common);
    std::array<std::uint32_t, 2> shared{~0U, ~0U};
    std::size_t with = 0;
    // Without branches, which would be mispredicted half of the time.
    for (Minor& minor : minors) {
      const std::uint32_t has = minor.columns >> column & 1U;
      shared[0] &= minor.columns | (has - 1);
      shared[1] &= minor.columns | -has;
      std::swap(minor, minors[with]);
      with += has;
    }
    scratch += count * narrow_columns;
    visit(rows, count, minors.first(with), cleared, shared[0], scratch);
    visit(rows, count, minors.subspan(with), cleared, shared[1], scratch);
  }

 private:
  static constexpr int most_by_formula = 4;
  static constexpr int stride = narrow_columns;

  // The last row takes the place of the pivot row. `out` may be `rows`.
  HWY_INLINE bool clear(const Entry* rows, int count, int column, Entry* out) const {
    const int last = count - 1;
    int pivot = last;
    while (pivot >= 0 && rows[pivot * stride + column] == 0) --pivot;
    if (pivot < 0) return false;
    const Entry value = rows[pivot * stride + column];
    // The vector that holds the column comes last, since the others need its old entries.
    for (std::size_t step = 1; step <= stride / short_lanes; ++step) {
      const std::size_t x = (column / short_lanes + step) * short_lanes % stride;
      const PivotLanes scaled(field_, rows + pivot * stride + x, value);
      for (int i = 0; i < last; ++i) {
        const Entry* from = rows + (i == pivot ? last : i) * stride;
        scaled.subtract(from[column], from + x, out + i * stride + x);
      }
    }
    return true;
  }

  // Over the integers, where entries up to 2^12 keep it below 2^53.
  static HWY_INLINE std::int64_t determinant(const Entry* rows, int count, std::uint32_t columns) {
    std::array<const Entry*, most_by_formula> at{};
    for (int i = 0; i < count; ++i, columns &= columns - 1)
      at[i] = rows + std::countr_zero(columns);
    const auto pair = [&](int a, int b, int row) -> std::int64_t {
      return at[a][row * stride] * at[b][(row + 1) * stride] -
             at[b][row * stride] * at[a][(row + 1) * stride];
    };
    if (count == 4) {
      return pair(0, 1, 0) * pair(2, 3, 2) - pair(0, 2, 0) * pair(1, 3, 2) +
             pair(0, 3, 0) * pair(1, 2, 2) + pair(1, 2, 0) * pair(0, 3, 2) -
             pair(1, 3, 0) * pair(0, 2, 2) + pair(2, 3, 0) * pair(0, 1, 2);
    }
    if (count == 3) return *at[0] * pair(1, 2, 1) - *at[1] * pair(0, 2, 1) + *at[2] * pair(0, 1, 1);
    return count == 2 ? pair(0, 1, 0) : count == 1 ? *at[0] : 1;
  }

  const PrimeField& field_;
  std::vector<std::uint32_t>& singular_;
};

inline void find_singular(const PrimeField& field, const Entry* rows, std::size_t count,
                          std::span<Minor> minors, std::vector<std::uint32_t>& singular) {
  // Each split takes one column off the choice, and keeps at most one copy of the rows.
  static thread_local AlignedVector<Entry> scratch((narrow_columns + 1) * narrow_columns *
                                                   narrow_columns);
  std::uint32_t common = ~0U;
  for (const Minor& minor : minors) common &= minor.columns;
  NarrowWalk(field, singular)
      .visit(rows, static_cast<int>(count), minors, 0, common, scratch.data());
}

}  // namespace hirz::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
