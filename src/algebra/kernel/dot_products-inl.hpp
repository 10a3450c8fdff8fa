// All the dot products of two sets of long rows, for one Highway target.
#if defined(HIRZ_DOT_PRODUCTS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HIRZ_DOT_PRODUCTS_INL
#undef HIRZ_DOT_PRODUCTS_INL
#else
#define HIRZ_DOT_PRODUCTS_INL
#endif

#include <algorithm>
#include <array>

#include "algebra/kernel/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace hirz::HWY_NAMESPACE {

// Each vector that is loaded serves a whole row or column of the tile.
template <std::size_t Height, std::size_t Width>
HWY_INLINE void dot_tile(const PrimeField& field, const Entry* const* left,
                         const Entry* const* right, std::size_t size, Rows out) {
  constexpr std::size_t block = (max_products - 2) * lanes;
  const Modulus modulus(field);
  Wide sums[Height * Width];  // NOLINT(modernize-avoid-c-arrays)
  HIRZ_UNROLLED for (Wide& sum : sums) sum = hn::Zero(wide);
  for (std::size_t x = 0; x < size;) {
    for (const std::size_t end = std::min(size, x + block); x < end; x += 2 * lanes) {
      HIRZ_UNROLLED for (std::size_t n = 0; n < Height * Width; ++n) {
        sums[n] = add_pair_products(sums[n], load_pairs(left[n / Width] + x),
                                    load_pairs(right[n % Width] + x));
      }
    }
    HIRZ_UNROLLED for (Wide& sum : sums) sum = modulus.reduce(sum);
  }
  HIRZ_UNROLLED for (std::size_t n = 0; n < Height * Width; ++n) {
    out[n / Width][out.begin + n % Width] =
        field.near_zero(hn::GetLane(hn::SumOfLanes(wide, sums[n])));
  }
}

// A last tile that would pass the end overlaps the one before it.
template <std::size_t Height>
HWY_NOINLINE void dot_strip(const PrimeField& field, const Entry* const* left,
                            std::span<const Entry* const> right, std::size_t size, Rows out) {
  constexpr std::size_t width = 3;
  for (std::size_t k = 0; k < right.size(); k += width) {
    out.begin = std::min(k, right.size() - width);
    dot_tile<Height, width>(field, left, &right[out.begin], size, out);
  }
}

inline void dot_products(const PrimeField& field, std::span<const Entry* const> left,
                         std::span<const Entry* const> right, std::size_t size, Rows out) {
  constexpr std::array strips{dot_strip<1>, dot_strip<2>, dot_strip<3>, dot_strip<4>};
  constexpr std::size_t most = lanes == 16 ? 4 : 3;  // as the registers allow
  for (std::size_t i = 0; i < left.size(); i += most) {
    const std::size_t height = std::min(most, left.size() - i);
    strips[height - 1](field, &left[i], right, size, out.slice(i, i + height));
  }
}

}  // namespace hirz::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
