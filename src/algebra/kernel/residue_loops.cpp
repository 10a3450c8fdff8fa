// A single multiple uses Shoup's method, which replaces each division by a multiplication. In a
// product, the sums must not overflow. So for the two smaller words each factor is cut into two
// digits, and for the largest the sums have three words.
#include "algebra/kernel/residue_loops.hpp"

#include <flint/nmod.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <optional>

#include "algebra/field/flint_values.hpp"
#include "algebra/kernel/kernel.hpp"
#include "base/wide_loops.hpp"

namespace hirz {
namespace {

__extension__ using TwoWords = unsigned __int128;

// The product is below 2p, and so is the sum once that is reduced.
template <class T, class Wide>
[[gnu::always_inline]] inline void add_by_shoup(T* __restrict out, const T* __restrict in,
                                                std::size_t count, T factor, T prime) {
  constexpr unsigned bits = 8 * sizeof(T);
  const auto quotient = static_cast<T>((Wide{factor} << bits) / prime);
  for (std::size_t i = 0; i < count; ++i) {
    const auto estimate = static_cast<T>(Wide{quotient} * in[i] >> bits);
    const auto product = static_cast<T>(static_cast<T>(Wide{factor} * in[i]) -
                                        static_cast<T>(Wide{estimate} * prime));
    const T sum = out[i] + std::min<T>(product, product - prime);
    out[i] = std::min<T>(sum, sum - prime);
  }
}

// The residue nearest to zero is low + high * 2^bits, and low is at most half of that power.
struct SignedDigits {
  std::int64_t low;
  std::int64_t high;
};

SignedDigits digits_of(std::uint64_t residue, std::uint64_t prime, unsigned bits) {
  const auto value = static_cast<std::int64_t>(residue > prime / 2 ? residue - prime : residue);
  const std::int64_t high = (value + (std::int64_t{1} << (bits - 1))) >> bits;
  return {value - (high << bits), high};
}

// Its tables take a while to make.
const PrimeField& field_with_prime(std::uint64_t prime) {
  static thread_local std::optional<PrimeField> field;
  if (!field || std::cmp_not_equal(field->prime(), prime)) field.emplace(static_cast<int>(prime));
  return *field;
}

// The kernel leaves residues of either sign. As an unsigned word, a negative one is the larger.
HIRZ_WIDE_LOOPS void make_positive(std::uint16_t* row, std::size_t count, std::uint16_t prime) {
  for (std::size_t i = 0; i < count; ++i) row[i] = std::min<std::uint16_t>(row[i], row[i] + prime);
}

// The count is a multiple of four, and four products fit two words.
std::uint64_t plus_dot_product(std::uint64_t start, const std::uint64_t* a, const std::uint64_t* b,
                               std::size_t count, nmod_t modulus) {
  TwoWords sum = start;
  ulong carries = 0;
  for (std::size_t k = 0; k < count; k += 4) {
    const TwoWords four = TwoWords{a[k]} * b[k] + TwoWords{a[k + 1]} * b[k + 1] +
                          TwoWords{a[k + 2]} * b[k + 2] + TwoWords{a[k + 3]} * b[k + 3];
    sum += four;
    carries += sum < four ? 1 : 0;
  }
  ulong residue = 0;
  NMOD_RED3(residue, carries, static_cast<ulong>(sum >> 64U), static_cast<ulong>(sum), modulus);
  return residue;
}

}  // namespace

HIRZ_WIDE_LOOPS void add_residues(std::uint16_t* out, const std::uint16_t* in, std::size_t count,
                                  std::uint64_t factor, std::uint64_t prime) {
  add_by_shoup<std::uint16_t, std::uint32_t>(out, in, count, factor, prime);
}

HIRZ_WIDE_LOOPS void add_residues(std::uint32_t* out, const std::uint32_t* in, std::size_t count,
                                  std::uint64_t factor, std::uint64_t prime) {
  add_by_shoup<std::uint32_t, std::uint64_t>(out, in, count, factor, prime);
}

void add_residues(std::uint64_t* out, const std::uint64_t* in, std::size_t count,
                  std::uint64_t factor, std::uint64_t prime) {
  add_by_shoup<std::uint64_t, TwoWords>(out, in, count, factor, prime);
}

// By the kernel of the main elimination. If its sums of 32 bits could overflow, each source is
// given a second time, multiplied by 256, for the high digits. Either way a sum is below 2^31 and
// below 2^19 p, so the kernel's floats miss its quotient by less than 1.
void add_residue_product(std::uint16_t* rows, const RowProduct& product) {
  constexpr std::size_t block = 1024;
  const auto& [prime, stride, columns, targets, sources, factors] = product;
  const std::size_t count = sources.size();
  const bool has_two_digits = (count * prime / 2 + 1) * prime >> 31U != 0;
  const std::size_t depth = has_two_digits ? 2 * count : count + count % 2;
  std::vector<Entry> digits(targets.size() * depth);
  for (std::size_t t = 0; t < targets.size(); ++t) {
    for (std::size_t k = 0; k < count; ++k) {
      const auto [low, high] = digits_of(factors[t * count + k], prime, has_two_digits ? 8 : 16);
      digits[t * depth + k] = static_cast<Entry>(low);
      if (has_two_digits) digits[t * depth + count + k] = static_cast<Entry>(high);
    }
  }
  std::vector<std::uint32_t> panel_rows(has_two_digits ? depth : count);
  std::iota(panel_rows.begin(), panel_rows.end(), 0);
  static thread_local AlignedVector<std::uint16_t> panel(2 * most_sources * block);
  const auto as_rows = [](std::uint16_t* data, std::size_t step, std::size_t width) {
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-reinterpret-cast): the same word, with a sign
    return Rows{reinterpret_cast<Entry*>(data), step, 0, 0, width};
  };
  for (std::size_t first = 0; first < columns; first += block) {
    const std::size_t width = std::min(block, columns - first);
    for (std::size_t k = 0; k < count; ++k) {
      std::copy_n(rows + sources[k] * stride + first, width, &panel[k * block]);
      if (!has_two_digits) continue;
      std::fill_n(&panel[(count + k) * block], width, 0);
      add_residues(&panel[(count + k) * block], &panel[k * block], width, 256, prime);
    }
    kernel().add_to_targets(field_with_prime(prime), {panel_rows, targets, digits.data(), 0},
                            as_rows(panel.data(), block, width),
                            as_rows(rows + first, stride, width));
    for (const std::uint32_t target : targets)
      make_positive(rows + target * stride + first, width, static_cast<std::uint16_t>(prime));
  }
}

void add_residue_product(std::uint32_t* rows, const RowProduct& product) {
  const auto& [prime, stride, columns, targets, sources, factors] = product;
  const std::size_t count = sources.size();
  std::vector<double> digits(2 * factors.size());
  for (std::size_t i = 0; i < factors.size(); ++i) {
    const auto [low, high] = digits_of(factors[i], prime, 16);
    digits[2 * i] = static_cast<double>(low);
    digits[2 * i + 1] = static_cast<double>(high);
  }
  AlignedVector<double> panel(count * vector_unit);
  for (std::size_t first = 0; first < columns; first += vector_unit) {
    for (std::size_t k = 0; k < count; ++k) {
      const std::uint32_t* const source = rows + sources[k] * stride + first;
      for (std::size_t c = 0; c < vector_unit; ++c)
        panel[k * vector_unit + c] = static_cast<std::int32_t>(source[c]);
    }
    for (std::size_t t = 0; t < targets.size(); ++t)
      kernel().add_by_doubles(static_cast<double>(prime), &digits[2 * t * count],
                              {panel.data(), panel.size()}, rows + targets[t] * stride + first,
                              vector_unit);
  }
}

void add_residue_product(std::uint64_t* rows, const RowProduct& product) {
  const auto& [prime, stride, columns, targets, sources, factors] = product;
  const std::size_t count = sources.size();
  const std::size_t depth = (count + 3) / 4 * 4;
  nmod_t modulus;
  nmod_init(&modulus, prime);
  std::vector<std::uint64_t> panel(vector_unit * depth);
  std::array<std::uint64_t, most_sources> own{};
  for (std::size_t first = 0; first < columns; first += vector_unit) {
    for (std::size_t k = 0; k < count; ++k) {
      for (std::size_t c = 0; c < vector_unit; ++c)
        panel[c * depth + k] = rows[sources[k] * stride + first + c];
    }
    for (std::size_t t = 0; t < targets.size(); ++t) {
      std::copy_n(&factors[t * count], count, own.data());
      std::uint64_t* const out = rows + targets[t] * stride + first;
      for (std::size_t c = 0; c < vector_unit; ++c)
        out[c] = plus_dot_product(out[c], own.data(), &panel[c * depth], depth, modulus);
    }
  }
}

}  // namespace hirz
