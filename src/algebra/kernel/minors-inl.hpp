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
#include <functional>
#include <numeric>

#include "algebra/kernel/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace hirz::HWY_NAMESPACE {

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

inline constexpr hn::RebindToUnsigned<WideTag> minor_lanes;

// Small minors, with one in each lane. So they share every instruction, and none has a branch.
class MinorBatch {
 public:
  static constexpr int most_order = 8;

  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): `add` fills the lanes that count
  MinorBatch(const PrimeField& field, int order, std::vector<Minor>& singular)
      : field_(field), order_(order), singular_(singular) {}

  // Each has `order` columns that are not cleared. A vector past their end must be readable.
  void add(const Entry* rows, std::span<const Minor> minors, std::uint32_t cleared) {
    while (!minors.empty()) {
      const std::size_t count = std::min(minors.size(), size - count_);
      for (std::size_t k = 0; k < count; k += lanes) {
        const auto some = hn::LoadU(minor_lanes, &minors[k]);
        hn::StoreU(some, minor_lanes, &minors_[count_ + k]);
        Wide open = hn::BitCast(wide, hn::AndNot(hn::Set(minor_lanes, cleared), some));
        for (int j = 0; j < order_; ++j) {
          // The exponent of a float is the place of a single bit. Adding 1 takes off its bias, as
          // far as the last five bits go.
          const auto bits = hn::BitCast(minor_lanes, open);
          const Wide lowest =
              hn::BitCast(wide, hn::And(bits, hn::Sub(hn::Zero(minor_lanes), bits)));
          const Wide exponent =
              hn::ShiftRight<23>(hn::BitCast(wide, hn::ConvertTo(floats, lowest)));
          store_entries(hn::And(hn::Add(exponent, hn::Set(wide, 1)), hn::Set(wide, size - 1)),
                        &columns_[j][count_ + k]);
          open = hn::Xor(open, lowest);
        }
      }
      gather(rows, count_, count_ + count);
      minors = minors.subspan(count);
      if ((count_ += count) == size) finish();
    }
  }

  void finish() {
    for (std::size_t x = 0; x < count_; x += short_lanes) eliminate(x);
    for (std::size_t k = 0; k < count_; ++k) {
      const int last = std::abs(entries_[order_ - 1][order_ - 1][k]);
      if (last == 0 || last == field_.prime()) singular_.push_back(minors_[k]);
    }
    count_ = 0;
  }

 private:
  static constexpr std::size_t size = narrow_columns;
  struct alignas(cache_line_bytes) Lanes : std::array<Entry, size> {};

  HWY_INLINE void gather(const Entry* rows, std::size_t first, std::size_t last) {
    for (int j = 0; j < order_; ++j) {
#if HWY_TARGET <= HWY_AVX3 && HWY_ARCH_X86
      // Highway 1.0 has no permutation of 16-bit lanes.
      const __m512i columns = hn::LoadU(shorts, columns_[j].data()).raw;
      const auto own = static_cast<__mmask32>((1ULL << last) - (1ULL << first));
      for (int i = 0; i < order_; ++i) {
        const __m512i row = hn::LoadU(shorts, rows + i * narrow_columns).raw;
        _mm512_mask_storeu_epi16(entries_[i][j].data(), own,
                                 _mm512_permutexvar_epi16(columns, row));
      }
#else
      for (int i = 0; i < order_; ++i) {
        for (std::size_t k = first; k < last; ++k)
          entries_[i][j][k] = rows[i * narrow_columns + columns_[j][k]];
      }
#endif
    }
  }

  static HWY_INLINE Shorts load(const Lanes& from, std::size_t x) {
    return hn::Load(shorts, &from[x]);
  }
  static HWY_INLINE void store(Shorts values, Lanes& to, std::size_t x) {
    hn::Store(values, shorts, &to[x]);
  }

  // Without division: a row becomes the pivot times itself, less its first entry times the pivot
  // row. If entries are below 12,000 in size, so is such a difference of Montgomery's products.
  // The last entry is a multiple of the prime exactly if the minor is singular.
  void eliminate(std::size_t x) {
    const Shorts prime = hn::Set(shorts, static_cast<Entry>(field_.prime()));
    const Shorts inverse = hn::Set(shorts, field_.inverse_of_prime());
    for (int s = 0; s + 1 < order_; ++s) {
      for (int i = s + 1; i < order_; ++i) {
        const Shorts pivot = hn::Abs(load(entries_[s][s], x));
        const auto lacks = hn::Or(hn::Eq(pivot, hn::Zero(shorts)), hn::Eq(pivot, prime));
        if (hn::AllFalse(shorts, hn::And(lacks, hn::FirstN(shorts, count_ - x)))) break;
        for (int j = s; j < order_; ++j) {
          const Shorts upper = load(entries_[s][j], x);
          const Shorts lower = load(entries_[i][j], x);
          store(hn::IfThenElse(lacks, lower, upper), entries_[s][j], x);
          store(hn::IfThenElse(lacks, upper, lower), entries_[i][j], x);
        }
      }
      const auto times = [&](Shorts a, Shorts a_quotient, Shorts b) HWY_ATTR {
        return hn::Sub(hn::MulHigh(a, b), hn::MulHigh(hn::Mul(a_quotient, b), prime));
      };
      const Shorts pivot = load(entries_[s][s], x);
      const Shorts pivot_quotient = hn::Mul(pivot, inverse);
      for (int i = s + 1; i < order_; ++i) {
        const Shorts factor = load(entries_[i][s], x);
        const Shorts factor_quotient = hn::Mul(factor, inverse);
        for (int j = s + 1; j < order_; ++j) {
          store(hn::Sub(times(pivot, pivot_quotient, load(entries_[i][j], x)),
                        times(factor, factor_quotient, load(entries_[s][j], x))),
                entries_[i][j], x);
        }
      }
    }
  }

  const PrimeField& field_;
  int order_;
  std::vector<Minor>& singular_;
  std::size_t count_ = 0;
  std::array<Minor, 2 * size> minors_;
  std::array<std::array<Entry, 2 * size>, most_order> columns_;
  std::array<std::array<Lanes, most_order>, most_order> entries_;
};

// Some minors, with the columns that all of them have, and those that any has.
struct MinorSet {
  std::span<const Minor> minors;
  std::uint32_t common = ~0U;
  std::uint32_t any = 0;

  static HWY_INLINE MinorSet of(std::span<const Minor> minors) {
    MinorSet set{minors};
    for (const Minor minor : minors) {
      set.common &= minor;
      set.any |= minor;
    }
    return set;
  }
};

// Splits the minors by one column, clears the columns that a part has in common, and goes on until
// they are small enough for a batch.
class NarrowWalk {
 public:
  NarrowWalk(const PrimeField& field, MinorBatch& batch, std::vector<Minor>& singular)
      : field_(field), batch_(batch), singular_(singular) {}

  // `cleared` are the columns that the rows have lost. It may write from `scratch` and `parts` on.
  void visit(const Entry* rows, int count, const MinorSet& set, std::uint32_t cleared,
             Entry* scratch, Minor* parts) {
    for (; cleared != set.common && count > MinorBatch::most_order; rows = scratch, --count) {
      const int column = std::countr_zero(set.common & ~cleared);
      cleared |= 1U << column;
      if (clear(rows, count, column, scratch)) continue;
      singular_.insert(singular_.end(), set.minors.begin(), set.minors.end());
      return;
    }
    if (count <= MinorBatch::most_order) return batch_.add(rows, set.minors, cleared);
    const auto column = hn::Set(minor_lanes, 1U << std::countr_zero(set.any & ~set.common));
    const std::size_t size = set.minors.size();
    for (const bool has_column : {true, false}) {
      auto lacking = hn::Zero(minor_lanes);
      auto any = hn::Zero(minor_lanes);
      std::size_t own = 0;
      for (std::size_t k = 0; k < size; k += lanes) {
        const auto some = hn::LoadU(minor_lanes, &set.minors[k]);
        const auto have = hn::TestBit(some, column);
        const auto are_own =
            hn::And(has_column ? have : hn::Not(have), hn::FirstN(minor_lanes, size - k));
        lacking = hn::Or(lacking, hn::IfThenElseZero(are_own, hn::Not(some)));
        any = hn::Or(any, hn::IfThenElseZero(are_own, some));
        hn::StoreU(hn::Compress(some, are_own), minor_lanes, parts + own);
        own += hn::CountTrue(minor_lanes, are_own);
      }
      visit(rows, count, {{parts, own}, ~united(lacking), united(any)}, cleared,
            scratch + count * narrow_columns, parts + own);
    }
  }

 private:
  static constexpr int stride = narrow_columns;

  static HWY_INLINE std::uint32_t united(hn::Vec<decltype(minor_lanes)> bits) {
    std::array<std::uint32_t, lanes> each;  // NOLINT(cppcoreguidelines-pro-type-member-init)
    hn::StoreU(bits, minor_lanes, each.data());
    return std::accumulate(each.begin(), each.end(), 0U, std::bit_or());
  }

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

  const PrimeField& field_;
  MinorBatch& batch_;
  std::vector<Minor>& singular_;
};

inline void find_singular(const PrimeField& field, const Entry* rows, std::size_t count,
                          std::span<const Minor> minors, std::vector<Minor>& singular) {
  // Each split takes one column off the choice, and keeps one copy of the rows and the minors.
  constexpr std::size_t depths = narrow_columns + 1;
  static thread_local AlignedVector<Entry> scratch(depths * narrow_columns * narrow_columns);
  static thread_local std::vector<Minor> parts;
  parts.resize(std::max(parts.size(), depths * minors.size() + lanes));
  std::ranges::copy(minors, parts.begin());
  const auto order = static_cast<int>(count);
  MinorBatch batch(field, std::min(order, MinorBatch::most_order), singular);
  NarrowWalk(field, batch, singular)
      .visit(rows, order, MinorSet::of({parts.data(), minors.size()}), 0, scratch.data(),
             &parts[minors.size()]);
  batch.finish();
}

}  // namespace hirz::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
