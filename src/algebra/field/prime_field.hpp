// F_p for primes small enough that entries fit 16 bits and 128 products fit a 32-bit sum. That is
// what lets one instruction do 32 multiply-adds. The price is bad luck about once in p tries.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace hirz {

// A residue of absolute value at most max_entry. It is not unique, but zero is always 0.
using Entry = std::int16_t;

inline constexpr std::array<int, 2> primes{7477, 7459};
inline constexpr int max_entry = 4090;
inline constexpr std::size_t max_products = 128;
static_assert(std::int64_t{max_products} * max_entry * max_entry + 2 * std::int64_t{max_entry} <
              std::int64_t{1} << 31);

class PrimeField {
 public:
  explicit PrimeField(int prime);

  [[nodiscard]] int prime() const { return prime_; }
  // The residue nearest to zero.
  [[nodiscard]] Entry entry(std::int64_t value) const;
  [[nodiscard]] Entry product(Entry a, Entry b) const { return near_zero(a * b); }
  // Quicker than entry(), for a value that is no larger than a product.
  [[nodiscard]] Entry near_zero(int value) const {
    const float quotient = static_cast<float>(value) * reciprocal_;
    return static_cast<Entry>(value -
                              prime_ * static_cast<int>(quotient + (value < 0 ? -.5F : .5F)));
  }
  [[nodiscard]] Entry power(Entry base, std::int64_t exponent) const;
  [[nodiscard]] Entry inverse(Entry value) const {
    return inverses_[value < 0 ? value + prime_ : value];
  }
  [[nodiscard]] float reciprocal() const { return reciprocal_; }

  // For Montgomery's multiplication: 1/p modulo 2^16, and 2^32/value modulo p.
  [[nodiscard]] Entry inverse_of_prime() const { return static_cast<Entry>(inverse_of_prime_); }
  [[nodiscard]] Entry montgomery_inverse(Entry value) const {
    return montgomery_inverses_[value < 0 ? value + prime_ : value];
  }

 private:
  int prime_;
  float reciprocal_;
  std::uint64_t inverse_of_prime_ = 1;
  std::vector<Entry> inverses_;
  std::vector<Entry> montgomery_inverses_;
};

// Tries alternate between the primes, in case one of them divides every minor.
const PrimeField& field_for_try(int attempt);

}  // namespace hirz
