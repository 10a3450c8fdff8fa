// Inverses come from a table, which is made once for each prime.
#include "algebra/field/prime_field.hpp"

namespace hirz {

PrimeField::PrimeField(int prime)
    : prime_(prime),
      reciprocal_(1.0F / static_cast<float>(prime)),
      inverses_(prime),
      montgomery_inverses_(prime) {
  inverses_[1] = 1;
  for (int value = 2; value < prime; ++value) {
    inverses_[value] = entry(-std::int64_t{prime / value} * inverses_[prime % value]);
  }
  const Entry scale = entry(std::int64_t{1} << 32U);
  for (int value = 1; value < prime; ++value)
    montgomery_inverses_[value] = product(inverses_[value], scale);
  // Newton's method doubles the number of right bits.
  for (int bits = 1; bits < 64; bits *= 2) inverse_of_prime_ *= 2 - prime * inverse_of_prime_;
}

Entry PrimeField::entry(std::int64_t value) const {
  const std::int64_t residue = (value % prime_ + prime_) % prime_;
  return static_cast<Entry>(residue > prime_ / 2 ? residue - prime_ : residue);
}

Entry PrimeField::power(Entry base, std::int64_t exponent) const {
  Entry result = 1;
  for (; exponent > 0; exponent /= 2, base = product(base, base)) {
    if (exponent % 2 == 1) result = product(result, base);
  }
  return result;
}

const PrimeField& field_for_try(int attempt) {
  static const std::array<PrimeField, primes.size()> fields{PrimeField(primes[0]),
                                                            PrimeField(primes[1])};
  return fields[attempt % fields.size()];
}

}  // namespace hirz
