// The ring F_p[w]/(f), in which the elimination at the user's points works. It is a finite field,
// or a number field modulo a prime.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "algebra/field/ground_field.hpp"

namespace hirz {

using Scalar = std::vector<std::uint64_t>;  // a residue for each power of w

struct ResidueRing {
  std::uint64_t prime = 0;
  Scalar modulus;  // without its leading 1

  // These give nothing if the prime divides a denominator, or the value is no unit.
  static std::optional<ResidueRing> of(const GroundField& field, std::uint64_t prime);
  [[nodiscard]] std::optional<Scalar> scalar(const Number& value) const;
  [[nodiscard]] std::optional<Scalar> inverse(const Scalar& value) const;

  [[nodiscard]] std::size_t degree() const { return modulus.size(); }
  [[nodiscard]] std::uint64_t minus(std::uint64_t a, std::uint64_t b) const {
    return a >= b ? a - b : a + prime - b;
  }
  void negate(Scalar& value) const {
    for (std::uint64_t& residue : value) residue = minus(0, residue);
  }
  void multiply_by_root(Scalar& value) const;
};

}  // namespace hirz
