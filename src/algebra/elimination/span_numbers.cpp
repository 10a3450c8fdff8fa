// The loops on integers pass over zeros, since symmetric points give sparse curves.
#include "algebra/elimination/span_numbers.hpp"

#include "algebra/field/flint_values.hpp"

namespace hirz {

template <class T>
typename ResidueNumbers<T>::Row ResidueNumbers<T>::row_of(const Integers& values) const {
  Row row;
  row.reserve(values.size());
  for (const mpz_class& value : values) row.push_back(mpz_fdiv_ui(value.get_mpz_t(), prime_));
  return row;
}

template <class T>
void ResidueNumbers<T>::normalise(Row& row) const {
  if (row.back() == 1) return;
  Row scaled(row.size());
  add_multiple(scaled.data(), row.data(), row.size(), n_invmod(row.back(), prime_));
  row = std::move(scaled);
}

template class ResidueNumbers<std::uint16_t>;
template class ResidueNumbers<std::uint32_t>;
template class ResidueNumbers<std::uint64_t>;

void IntegerNumbers::add_multiple(mpz_class* out, const mpz_class* in, std::size_t count,
                                  const mpz_class& factor) {
  for (std::size_t i = 0; i < count; ++i) {
    if (sgn(in[i]) != 0) mpz_addmul(out[i].get_mpz_t(), in[i].get_mpz_t(), factor.get_mpz_t());
  }
}

void IntegerNumbers::cancel(Row& row, const Row& pivot) {
  const mpz_class common = gcd(row[pivot.size() - 1], pivot.back());
  const mpz_class factor = -row[pivot.size() - 1] / common;
  if (const mpz_class scale = pivot.back() / common; scale != 1) {
    for (mpz_class& value : row) {
      if (sgn(value) != 0) value *= scale;
    }
  }
  add_multiple(row.data(), pivot.data(), pivot.size(), factor);
}

void IntegerNumbers::normalise(Row& row) {
  mpz_class common = abs(row.back());
  for (auto value = row.begin(); value != row.end() && common != 1; ++value) {
    if (sgn(*value) != 0) common = gcd(common, *value);
  }
  common *= sgn(row.back());
  for (auto value = row.begin(); value != row.end() && common != 1; ++value) {
    if (sgn(*value) != 0) mpz_divexact(value->get_mpz_t(), value->get_mpz_t(), common.get_mpz_t());
  }
}

}  // namespace hirz
