// Arithmetic in F_p on the lanes of one vector, for one Highway target.
#if defined(HIRZ_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HIRZ_LANES_INL
#undef HIRZ_LANES_INL
#else
#define HIRZ_LANES_INL
#endif

#include <hwy/highway.h>

#include <cstring>

#include "algebra/kernel/kernel.hpp"

// The tile loops must be unrolled for their sums to live in registers.
#define HIRZ_UNROLLED _Pragma("GCC unroll 12")

HWY_BEFORE_NAMESPACE();
namespace hirz::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using WideTag = hn::CappedTag<std::int32_t, column_unit>;
using Wide = hn::Vec<WideTag>;
inline constexpr WideTag wide;
inline constexpr hn::Rebind<Entry, WideTag> narrow;
inline constexpr hn::Rebind<float, WideTag> floats;
inline constexpr std::size_t lanes = hn::MaxLanes(wide);

HWY_INLINE Wide load_entries(const Entry* entries) {
  return hn::PromoteTo(wide, hn::LoadU(narrow, entries));
}

HWY_INLINE void store_entries(Wide values, Entry* entries) {
#if HWY_TARGET <= HWY_AVX3 && HWY_ARCH_X86
  // One instruction, where Highway's DemoteTo takes a pack and a permutation.
  hn::StoreU(hn::Vec<decltype(narrow)>{_mm512_cvtepi32_epi16(values.raw)}, narrow, entries);
#else
  hn::StoreU(hn::DemoteTo(narrow, values), narrow, entries);
#endif
}

#if HWY_TARGET == HWY_SCALAR
HWY_INLINE Wide make_pairs(Wide low, Wide high) {
  return hn::Or(hn::And(low, hn::Set(wide, 0xFFFF)), hn::ShiftLeft<16>(high));
}

HWY_INLINE Wide load_pairs(const Entry* entries) {
  return make_pairs(hn::Set(wide, entries[0]), hn::Set(wide, entries[1]));
}

HWY_INLINE void store_pairs(Wide pairs, Entry* entries) {
  std::memcpy(entries, &pairs.raw, 2 * sizeof(Entry));
}
#else
inline constexpr hn::Repartition<Entry, WideTag> paired;

HWY_INLINE Wide make_pairs(Wide low, Wide high) {
  return hn::BitCast(
      wide, hn::OddEven(hn::BitCast(paired, hn::ShiftLeft<16>(high)), hn::BitCast(paired, low)));
}

HWY_INLINE Wide load_pairs(const Entry* entries) {
  return hn::BitCast(wide, hn::LoadU(paired, entries));
}

HWY_INLINE void store_pairs(Wide pairs, Entry* entries) {
  hn::StoreU(hn::BitCast(paired, pairs), paired, entries);
}
#endif

HWY_INLINE Wide high_halves(Wide pairs) {
  return hn::ShiftRight<16>(pairs);
}

HWY_INLINE Wide low_halves(Wide pairs) {
  return high_halves(hn::ShiftLeft<16>(pairs));
}

// sum + a.low * b.low + a.high * b.high, where each lane holds two signed 16-bit halves.
HWY_INLINE Wide add_pair_products(Wide sum, Wide a, Wide b) {
#if HWY_TARGET == HWY_AVX3_DL
  // Highway 1.0 detects VNNI for this target, but does not enable its intrinsic.
  asm("vpdpwssd %2, %1, %0" : "+v"(sum.raw) : "v"(a.raw), "v"(b.raw));
  return sum;
#elif HWY_TARGET == HWY_AVX3 || HWY_TARGET == HWY_AVX2
  // Left to itself, GCC makes all the products of a tile first, and spills the sums.
  Wide product = hn::Zero(wide);
  asm("vpmaddwd %3, %2, %1\n\tvpaddd %1, %0, %0"
      : "+v"(sum.raw), "=&v"(product.raw)
      : "v"(a.raw), "v"(b.raw));
  return sum;
#elif HWY_TARGET == HWY_SCALAR
  const Wide highs = hn::Mul(high_halves(a), high_halves(b));
  return hn::Add(sum, hn::Add(hn::Mul(low_halves(a), low_halves(b)), highs));
#else
  Wide odd = hn::Zero(wide);
  const Wide even = hn::ReorderWidenMulAccumulate(wide, hn::BitCast(paired, a),
                                                  hn::BitCast(paired, b), hn::Zero(wide), odd);
  return hn::Add(sum, hn::RearrangeToOddPlusEven(even, odd));
#endif
}

class Modulus {
 public:
  explicit Modulus(const PrimeField& field)
      : prime_(hn::Set(wide, field.prime())), reciprocal_(hn::Set(floats, field.reciprocal())) {}

  // The quotient is below 2^31/p. Rounding the value moves it by at most 64/p, the reciprocal by
  // 2^7/p and the product by 2^-6: under 0.042 in all. So the result is at most 0.542 p, within
  // max_entry. The subtraction itself is exact.
  [[nodiscard]] HWY_INLINE Wide reduce(Wide values) const {
    const Wide quotients =
        hn::Sub(shifted_quotients(values), hn::BitCast(wide, hn::Set(floats, whole)));
    return hn::Sub(values, hn::Mul(quotients, prime_));
  }

  // The results fit 16 bits, so the low halves of the values and the quotients determine them.
  [[nodiscard]] HWY_INLINE Wide reduce_to_pairs(Wide low, Wide high) const {
#if HWY_TARGET == HWY_SCALAR
    return make_pairs(reduce(low), reduce(high));
#else
    const auto values = hn::BitCast(paired, make_pairs(low, high));
    const auto quotients =
        hn::BitCast(paired, make_pairs(shifted_quotients(low), shifted_quotients(high)));
    return hn::BitCast(
        wide, hn::Sub(values, hn::Mul(quotients, hn::BitCast(paired, make_pairs(prime_, prime_)))));
#endif
  }

 private:
  // Floats of this size are whole numbers, so adding it rounds, and sooner than NearestInt. Its low
  // 16 bits are 0.
  static constexpr float whole = 0x1.8p23F;

  [[nodiscard]] HWY_INLINE Wide shifted_quotients(Wide values) const {
    return hn::BitCast(
        wide, hn::MulAdd(hn::ConvertTo(floats, values), reciprocal_, hn::Set(floats, whole)));
  }

  Wide prime_;
  hn::Vec<decltype(floats)> reciprocal_;
};

HWY_INLINE Pivot first_nonzero(const Entry* row, std::size_t begin, std::size_t end) {
  for (std::size_t x = begin; x < end; x += lanes) {
    const auto lane = hn::FindFirstTrue(wide, hn::Ne(load_entries(row + x), hn::Zero(wide)));
    if (lane >= 0) return static_cast<Pivot>(x + lane);
  }
  return no_pivot;
}

}  // namespace hirz::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
