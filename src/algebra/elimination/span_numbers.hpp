// The two kinds of numbers with which a LinearSpan works: residues modulo a prime, and integers of
// any length. A row matters only up to a factor, so integers do for the rationals.
#pragma once

#include <vector>

#include "algebra/field/integer_ring.hpp"
#include "algebra/kernel/residue_loops.hpp"

namespace hirz {

template <class T>
class ResidueNumbers {
 public:
  using Row = std::vector<T>;
  // Residues do not grow, so nothing is gained by clearing more than the last entry of a row.
  static constexpr bool clears_all_pivots = false;

  explicit ResidueNumbers(std::uint64_t prime) : prime_(prime) {}

  [[nodiscard]] Row row_of(const Integers& values) const;
  void add_multiple(T* out, const T* in, std::size_t count, T factor) const {
    add_residues(out, in, count, factor, prime_);
  }
  // The pivot has been normalised, and its last entry clears that of the row in the same column.
  void cancel(Row& row, const Row& pivot) const {
    add_multiple(row.data(), pivot.data(), pivot.size(), prime_ - row[pivot.size() - 1]);
  }
  // Makes the last entry 1.
  void normalise(Row& row) const;

 private:
  std::uint64_t prime_;
};

class IntegerNumbers {
 public:
  using Row = Integers;
  static constexpr bool clears_all_pivots = true;

  [[nodiscard]] static Row row_of(const Integers& values) { return values; }
  static void add_multiple(mpz_class* out, const mpz_class* in, std::size_t count,
                           const mpz_class& factor);
  static void cancel(Row& row, const Row& pivot);
  // Divides by the common factor.
  static void normalise(Row& row);
};

}  // namespace hirz
