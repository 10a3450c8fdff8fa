// An element is a polynomial in w with rational coefficients, and FLINT does the arithmetic.
#include "algebra/field/ground_field.hpp"

#include "algebra/field/flint_values.hpp"

#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_poly_factor.h>

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/limits.hpp"

namespace hirz {
namespace {

void assign(RationalPolynomial& polynomial, const Number& value) {
  Fraction coefficient;
  for (std::size_t i = 0; i < value.size(); ++i) {
    fmpq_set_mpq(*coefficient, value[i].get_mpq_t());
    fmpq_poly_set_coeff_fmpq(*polynomial, static_cast<slong>(i), *coefficient);
  }
}

template <class Operation>
Number over_rationals(const Number& a, const Number& b, Operation operation) {
  RationalPolynomial first;
  RationalPolynomial second;
  RationalPolynomial out;
  assign(first, a);
  assign(second, b);
  operation(*out, *first, *second);
  Number result(fmpq_poly_length(*out));
  Fraction coefficient;
  for (std::size_t i = 0; i < result.size(); ++i) {
    fmpq_poly_get_coeff_fmpq(*coefficient, *out, static_cast<slong>(i));
    fmpq_get_mpq(result[i].get_mpq_t(), *coefficient);
  }
  return result;
}

bool is_irreducible(const Number& value, std::uint64_t prime) {
  if (prime != 0) {
    ResiduePolynomial polynomial(prime);
    assign(polynomial, value);
    return nmod_poly_is_irreducible(*polynomial) != 0;
  }
  RationalPolynomial polynomial;
  IntegerPolynomial numerator;
  assign(polynomial, value);
  fmpq_poly_get_numerator(*numerator, *polynomial);
  FlintValue<fmpz_poly_factor_struct, fmpz_poly_factor_init, fmpz_poly_factor_clear> factors;
  fmpz_poly_factor(*factors, *numerator);
  return (*factors)->num == 1 && (*factors)->exp[0] == 1;
}

// The nearest prime above is looked for first. Some polynomials, such as w^4+1, have none.
std::string advice_on_reducible(const Number& polynomial, std::uint64_t prime) {
  if (prime == 0 || !is_irreducible(polynomial, 0)) return "Give one of its irreducible factors";
  constexpr int most_tries = 1000;
  std::uint64_t other = prime < INT64_MAX / 2 ? prime : INT64_MAX / 2;
  for (int tried = 0; tried < most_tries; ++tried) {
    other = n_nextprime(other, 1);
    const auto has_residue = [&](const mpq_class& value) {
      return residue_of(value, other).has_value();
    };
    if (std::ranges::all_of(polynomial, has_residue) &&
        residue_of(polynomial.back(), other) != 0U &&
        is_irreducible(GroundField(other).reduced(polynomial), other))
      return fmt::format(
          "Give --prime {}, modulo which it is irreducible, or one of its irreducible factors",
          other);
  }
  return fmt::format(
      "It is so modulo {} other primes too: leave out --prime, or give one of its irreducible "
      "factors",
      most_tries);
}

}  // namespace

std::optional<std::uint64_t> residue_of(const mpq_class& value, std::uint64_t prime) {
  const ulong denominator = mpz_fdiv_ui(value.get_den_mpz_t(), prime);
  if (denominator == 0) return std::nullopt;
  return n_mulmod2(mpz_fdiv_ui(value.get_num_mpz_t(), prime), n_invmod(denominator, prime), prime);
}

void GroundField::adjoin_root(const Number& polynomial, const std::optional<Number>& typed) {
  require_range("the degree of the field's polynomial", std::ssize(polynomial) - 1, 1,
                limits::field_degree);
  if (!is_irreducible(polynomial, prime_))
    fail(Exit::bad_input, "{} is reducible {}, so it gives no field. {}", text_of(polynomial),
         GroundField(prime_).description(),
         advice_on_reducible(typed ? *typed : polynomial, prime_));
  modulus_ = product(polynomial, inverse({polynomial.back()}).value());
}

Number GroundField::reduced(Number value) const {
  if (!modulus_.empty() && value.size() >= modulus_.size()) {
    value = over_rationals(value, modulus_,
                           [](auto* out, auto* a, auto* b) { fmpq_poly_rem(out, a, b); });
  }
  for (mpq_class& coefficient : value) {
    if (prime_ != 0)
      coefficient = static_cast<unsigned long>(residue_of(coefficient, prime_).value());
  }
  while (!value.empty() && value.back() == 0) value.pop_back();
  return value;
}

Number GroundField::sum(Number a, const Number& b) const {
  a.resize(std::max(a.size(), b.size()));
  for (std::size_t i = 0; i < b.size(); ++i) a[i] += b[i];
  return reduced(std::move(a));
}

Number GroundField::product(const Number& a, const Number& b) const {
  return reduced(
      over_rationals(a, b, [](auto* out, auto* x, auto* y) { fmpq_poly_mul(out, x, y); }));
}

std::optional<Number> GroundField::inverse(const Number& value) const {
  if (value.size() == 1) return reduced({1 / value[0]});
  if (value.empty() || modulus_.empty()) return std::nullopt;
  if (prime_ == 0) {
    return over_rationals(value, modulus_, [](auto* out, auto* a, auto* b) {
      RationalPolynomial one;
      RationalPolynomial other;
      fmpq_poly_xgcd(*one, out, *other, a, b);
    });
  }
  ResiduePolynomial a(prime_);
  ResiduePolynomial modulus(prime_);
  assign(a, value);
  assign(modulus, modulus_);
  nmod_poly_invmod(*a, *a, *modulus);
  return coefficients_of(a);
}

bool GroundField::has_fewer_elements_than(double count) const {
  return prime_ != 0 &&
         std::pow(static_cast<double>(prime_), static_cast<double>(degree())) < count;
}

std::string GroundField::text_of(const Number& value) const {
  std::string text;
  for (std::size_t k = value.size(); k-- > 0;) {
    if (value[k] == 0) continue;
    text += value[k] < 0 ? "-" : (text.empty() ? "" : "+");
    if (k == 0 || abs(value[k]) != 1)
      text += mpq_class(abs(value[k])).get_str() + (k > 0 ? "*" : "");
    if (k > 0) text += k > 1 ? fmt::format("{}^{}", letter_, k) : letter_;
  }
  return text.empty() ? "0" : text;
}

std::string GroundField::description() const {
  if (modulus_.empty()) return prime_ == 0 ? "over Q" : fmt::format("modulo {}", prime_);
  return fmt::format("over {}({}), where {} = 0", prime_ == 0 ? "Q" : fmt::format("F_{}", prime_),
                     letter_, text_of(modulus_));
}

}  // namespace hirz
