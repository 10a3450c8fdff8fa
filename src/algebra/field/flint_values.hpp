// FLINT's values, which clear themselves.
#pragma once

// FLINT declares its conversions only after GMP.
#include <gmpxx.h>

#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>

#include <utility>
#include <vector>

namespace hirz {

template <class Struct, auto Init, auto Clear>
class FlintValue {
 public:
  template <class... Arguments>
  explicit FlintValue(Arguments... arguments) {
    Init(&value_, arguments...);
  }
  FlintValue(const FlintValue&) = delete;
  FlintValue& operator=(const FlintValue&) = delete;
  ~FlintValue() { Clear(&value_); }

  Struct* operator*() { return &value_; }
  const Struct* operator*() const { return &value_; }

 private:
  Struct value_;
};

namespace flint_calls {
// Some of FLINT's own are static or macros, and so cannot name a type.
inline void init_integer(fmpz* x) {
  fmpz_init(x);
}
inline void clear_integer(fmpz* x) {
  fmpz_clear(x);
}
inline void init_fraction(fmpq* x) {
  fmpq_init(x);
}
inline void clear_fraction(fmpq* x) {
  fmpq_clear(x);
}
}  // namespace flint_calls

using Integer = FlintValue<fmpz, flint_calls::init_integer, flint_calls::clear_integer>;
using Fraction = FlintValue<fmpq, flint_calls::init_fraction, flint_calls::clear_fraction>;
using IntegerPolynomial = FlintValue<fmpz_poly_struct, fmpz_poly_init, fmpz_poly_clear>;
using RationalPolynomial = FlintValue<fmpq_poly_struct, fmpq_poly_init, fmpq_poly_clear>;
using ResiduePolynomial = FlintValue<nmod_poly_struct, nmod_poly_init, nmod_poly_clear>;

// The coefficients are residues, from the constant one on.
inline void assign(ResiduePolynomial& polynomial, const std::vector<mpq_class>& coefficients) {
  for (std::size_t i = 0; i < coefficients.size(); ++i)
    nmod_poly_set_coeff_ui(*polynomial, static_cast<slong>(i), coefficients[i].get_num().get_ui());
}

inline std::vector<mpq_class> coefficients_of(const ResiduePolynomial& polynomial) {
  std::vector<mpq_class> coefficients;
  for (slong i = 0; i < nmod_poly_length(*polynomial); ++i)
    coefficients.emplace_back(nmod_poly_get_coeff_ui(*polynomial, i));
  return coefficients;
}

}  // namespace hirz
