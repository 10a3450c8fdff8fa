// The field of a user's points: Q or F_p, perhaps with a root w of one polynomial. Its arithmetic
// is exact and slow. It prepares the points, and the eliminations then work on residues.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "geometry/chart_point.hpp"

namespace hirz {

// Nothing, if the prime divides the denominator.
std::optional<std::uint64_t> residue_of(const mpq_class& value, std::uint64_t prime);

class GroundField {
 public:
  // The prime 0 stands for Q. With a letter and no modulus, it is the ring of polynomials.
  explicit GroundField(std::uint64_t prime = 0, std::string letter = "")
      : prime_(prime), letter_(std::move(letter)) {}
  // Refuses a polynomial that is reducible. With the one over Q that it was `typed` as, the refusal
  // names a prime that would do.
  void adjoin_root(const Number& polynomial, const std::optional<Number>& typed = {});

  [[nodiscard]] std::uint64_t prime() const { return prime_; }
  [[nodiscard]] const std::string& letter() const { return letter_; }
  // Monic. Without a root, it is w.
  [[nodiscard]] Number modulus() const { return modulus_.empty() ? Number{0, 1} : modulus_; }
  [[nodiscard]] std::size_t degree() const { return modulus().size() - 1; }
  [[nodiscard]] bool has_fewer_elements_than(double count) const;

  // Of any polynomial, whose denominators the prime must not divide.
  [[nodiscard]] Number reduced(Number value) const;
  [[nodiscard]] Number sum(Number a, const Number& b) const;
  [[nodiscard]] Number product(const Number& a, const Number& b) const;
  // Nothing, for 0.
  [[nodiscard]] std::optional<Number> inverse(const Number& value) const;

  // As Macaulay2, Singular and Sage all read it.
  [[nodiscard]] std::string text_of(const Number& value) const;
  // "over Q", "modulo 7", or "over Q(w), where w^2+w+1 = 0".
  [[nodiscard]] std::string description() const;

 private:
  std::uint64_t prime_;
  std::string letter_;
  Number modulus_;
};

}  // namespace hirz
