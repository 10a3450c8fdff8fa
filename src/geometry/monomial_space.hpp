// A vector space of polynomials in x and y that is spanned by monomials. It is held by its rows:
// row j has the monomials x^i y^j for the i of one interval.
//
// The curves of a class on F_n or in the plane form such a space, and so does any diagram whose
// layers rise and then fall. Both eliminations start from one: that at general points, and that at
// the user's own.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "geometry/diagram.hpp"
#include "geometry/system.hpp"

namespace hirz {

using Monomial = std::pair<int, int>;  // x^i y^j

// The exponents of x with begin <= i < end.
struct RowSpan {
  std::int64_t begin = 0;
  std::int64_t end = 0;
  auto operator<=>(const RowSpan&) const = default;

  [[nodiscard]] std::int64_t length() const { return end - begin; }
};

class MonomialSpace {
 public:
  MonomialSpace() = default;
  explicit MonomialSpace(std::vector<RowSpan> rows) : rows_(std::move(rows)) {}

  // The class aF + bH on F_n: j <= b and i + nj <= a + nb. For a < 0 the last rows are empty.
  static MonomialSpace of_class(std::int64_t n, std::int64_t a, std::int64_t b);
  // All that the system allows before its points are imposed.
  static MonomialSpace of(const System& system);
  // Of layers that stand from x on. Nothing, if the layers rise again after falling.
  static std::optional<MonomialSpace> of_layers(DiagramView layers, std::int64_t x = 0);
  // The least one that holds them all.
  static MonomialSpace envelope(const std::vector<MonomialSpace>& spaces);

  [[nodiscard]] const std::vector<RowSpan>& rows() const { return rows_; }
  const RowSpan& operator[](std::size_t j) const { return rows_[j]; }
  [[nodiscard]] std::size_t height() const { return rows_.size(); }
  // The number of monomials.
  [[nodiscard]] std::int64_t dimension() const;
  // Where the row that reaches furthest ends.
  [[nodiscard]] std::int64_t last_end() const;
  // Row by row.
  [[nodiscard]] std::vector<Monomial> monomials() const;
  // Under x -> 1/x, which changes no dimension at general points.
  [[nodiscard]] MonomialSpace mirrored() const;

  auto operator<=>(const MonomialSpace&) const = default;

 private:
  std::vector<RowSpan> rows_;
};

// Those of the plane up to this degree: by degree, and then by the power of y.
std::vector<Monomial> graded_monomials(std::int64_t degree);

}  // namespace hirz
