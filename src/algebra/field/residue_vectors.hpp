// Vectors over F_p[w]/(f), for the elimination at the user's points. That ring is a finite field,
// or a number field modulo a prime. A vector has one array of residues for each power of w, so that
// the inner loops are those of F_p. T is the smallest word that holds twice the prime.
#pragma once

#include <algorithm>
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
};

// out += factor * in.
void add_residues(std::uint16_t* out, const std::uint16_t* in, std::size_t count,
                  std::uint64_t factor, std::uint64_t prime);
void add_residues(std::uint32_t* out, const std::uint32_t* in, std::size_t count,
                  std::uint64_t factor, std::uint64_t prime);
void add_residues(std::uint64_t* out, const std::uint64_t* in, std::size_t count,
                  std::uint64_t factor, std::uint64_t prime);

// Whole vectors are worked on in multiples of this, which leaves no slow remainder.
inline constexpr std::size_t vector_unit = 64;

template <class T>
struct Planes {
  std::size_t size = 0;
  std::vector<T> residues;

  Planes(const ResidueRing& ring, std::size_t count)
      : size((count + vector_unit - 1) / vector_unit * vector_unit),
        residues(size * ring.degree()) {}

  T* plane(std::size_t k) { return residues.data() + k * size; }
  [[nodiscard]] const T* plane(std::size_t k) const { return residues.data() + k * size; }
  [[nodiscard]] bool is_zero_at(std::size_t place) const {
    for (; place < residues.size(); place += size) {
      if (residues[place] != 0) return false;
    }
    return true;
  }
  void get(std::size_t place, Scalar& value) const {
    for (std::size_t k = 0; k < value.size(); ++k) value[k] = plane(k)[place];
  }
  void clear(std::size_t first, std::size_t last) {
    for (std::size_t start = 0; start < residues.size(); start += size)
      std::fill_n(&residues[start + first], last - first, 0);
  }
};

// A vector times 1, w, w^2, ..., from which any multiple of it is a sum.
template <class T>
class Multiples {
 public:
  Multiples(const ResidueRing& ring, std::size_t count)
      : ring_(ring), powers_(ring.degree(), Planes<T>(ring, count)) {}

  // Only the places from `first` to before `last` may be used afterwards.
  void assign(const Planes<T>& vector, std::size_t first, std::size_t last) {
    const std::size_t degree = ring_.degree();
    for (std::size_t j = 0; j < degree; ++j)
      std::copy(vector.plane(j) + first, vector.plane(j) + last, powers_[0].plane(j) + first);
    for (std::size_t k = 1; k < degree; ++k) {
      powers_[k].clear(first, last);
      for (std::size_t j = 0; j < degree; ++j) {
        T* const out = powers_[k].plane(j) + first;
        if (j > 0) std::copy_n(powers_[k - 1].plane(j - 1) + first, last - first, out);
        add_residues(out, powers_[k - 1].plane(degree - 1) + first, last - first,
                     ring_.minus(0, ring_.modulus[j]), ring_.prime);
      }
    }
  }

  void add_to(Planes<T>& out, const Scalar& factor, std::size_t first, std::size_t last) const {
    for (std::size_t k = 0; k < factor.size(); ++k) {
      for (std::size_t j = 0; j < factor.size() && factor[k] != 0; ++j)
        add_residues(out.plane(j) + first, powers_[k].plane(j) + first, last - first, factor[k],
                     ring_.prime);
    }
  }

  // Adds `count` entries of the vector itself, from the place `from`, at the place `to`.
  void add_moved(Planes<T>& out, std::size_t to, std::size_t from, std::size_t count) const {
    const auto prime = static_cast<T>(ring_.prime);
    for (std::size_t j = 0; j < ring_.degree(); ++j) {
      T* __restrict target = out.plane(j) + to;
      const T* __restrict source = powers_[0].plane(j) + from;
      for (std::size_t i = 0; i < count; ++i) {
        const T sum = target[i] + source[i];
        target[i] = sum >= prime ? sum - prime : sum;
      }
    }
  }

 private:
  const ResidueRing& ring_;
  std::vector<Planes<T>> powers_;
};

}  // namespace hirz
