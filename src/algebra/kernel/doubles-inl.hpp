// Sums of products modulo a prime below 2^31, in doubles, for one Highway target. No value reaches
// 2^53, so all is exact, whether or not the processor fuses its multiplications and additions.
#if defined(HIRZ_DOUBLES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HIRZ_DOUBLES_INL
#undef HIRZ_DOUBLES_INL
#else
#define HIRZ_DOUBLES_INL
#endif

#include "algebra/kernel/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace hirz::HWY_NAMESPACE {

inline void add_by_doubles(double prime, const double* digits, std::span<const double> panel,
                           std::uint32_t* out, std::size_t size) {
  constexpr hn::CappedTag<double, 8> doubles;
  constexpr hn::Rebind<std::int32_t, decltype(doubles)> words;
  constexpr std::size_t step = hn::MaxLanes(doubles);
  constexpr std::size_t vectors = 4;
  using Doubles = hn::Vec<decltype(doubles)>;
  const Doubles modulus = hn::Set(doubles, prime);
  const Doubles reciprocal = hn::Set(doubles, 1 / prime);
  for (std::size_t x = 0; x < size; x += vectors * step) {
    Doubles low[vectors];   // NOLINT(modernize-avoid-c-arrays)
    Doubles high[vectors];  // NOLINT(modernize-avoid-c-arrays)
    HIRZ_UNROLLED for (std::size_t j = 0; j < vectors; ++j) low[j] = high[j] = hn::Zero(doubles);
    for (std::size_t k = 0, at = x; at < panel.size(); k += 2, at += size) {
      HIRZ_UNROLLED for (std::size_t j = 0; j < vectors; ++j) {
        const Doubles entries = hn::LoadU(doubles, &panel[at + j * step]);
        low[j] = hn::MulAdd(hn::Set(doubles, digits[k]), entries, low[j]);
        high[j] = hn::MulAdd(hn::Set(doubles, digits[k + 1]), entries, high[j]);
      }
    }
    HIRZ_UNROLLED for (std::size_t j = 0; j < vectors; ++j) {
      // NOLINTNEXTLINE(cppcoreguidelines-pro-type-reinterpret-cast): the same word, with a sign
      auto* const residues = reinterpret_cast<std::int32_t*>(out + x + j * step);
      const Doubles upper =
          hn::NegMulAdd(hn::Round(hn::Mul(high[j], reciprocal)), modulus, high[j]);
      const Doubles sum = hn::Add(hn::MulAdd(upper, hn::Set(doubles, 0x1p16), low[j]),
                                  hn::PromoteTo(doubles, hn::LoadU(words, residues)));
      const Doubles near = hn::NegMulAdd(hn::Round(hn::Mul(sum, reciprocal)), modulus, sum);
      const Doubles lift = hn::IfThenElseZero(hn::Lt(near, hn::Zero(doubles)), modulus);
      hn::StoreU(hn::DemoteTo(words, hn::Add(near, lift)), words, residues);
    }
  }
}

}  // namespace hirz::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
