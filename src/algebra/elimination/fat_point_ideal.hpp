// The polynomials that vanish to given orders at some points of the plane, the first of which is
// the origin. One more order at one more point costs a few microseconds, so a search can carry the
// ideal down its tree of lists. The proof is in docs/mixed.md, "How the ranks are computed".
//
// Monomials are ordered by degree, and then by the power of y. Generator v leads with a monomial
// x^a y^v, and the last one with a power of y. Their multiples by powers of x, and those of the
// last by any monomial, have distinct leading monomials, and are a basis.
#pragma once

#include <vector>

#include "algebra/kernel/kernel.hpp"
#include "base/random.hpp"
#include "geometry/diagram.hpp"

namespace hirz {

// Random points, drawn as they are needed, and the conditions that they impose. The coefficient of
// x^(u-v) y^v stands at index(u) + v: no monomial of a degree below the first multiplicity is kept.
class PlanePoints {
 public:
  PlanePoints(const PrimeField& field, int first_multiplicity, Random random);

  [[nodiscard]] const PrimeField& field() const { return field_; }
  [[nodiscard]] int first_multiplicity() const { return first_multiplicity_; }
  [[nodiscard]] std::size_t index(int degree) const {
    return conditions(degree) - conditions(first_multiplicity_);
  }
  // The entries of a row that holds polynomials up to this degree.
  [[nodiscard]] std::size_t width(int degree) const;

  // Point 0 is the origin. No two have the same x.
  Entry x(std::size_t point) { return drawn(point).x; }
  Entry y(std::size_t point) { return drawn(point).y; }
  // The row that takes a polynomial up to this degree to one Taylor coefficient at the point.
  const Entry* condition(std::size_t point, int in_x, int in_y, int degree);

 private:
  struct Condition {
    int degree = -1;
    AlignedVector<Entry> row;
  };
  struct Point {
    Entry x = 0;
    Entry y = 0;
    std::vector<std::vector<Entry>> powers_of_x;  // their Taylor coefficients, by the order
    std::vector<std::vector<Entry>> powers_of_y;
    std::vector<Condition> conditions;
  };
  Point& drawn(std::size_t point);

  const PrimeField& field_;
  int first_multiplicity_;
  Random random_;
  std::vector<Point> points_;
};

class FatPointIdeal {
 public:
  // Of the origin alone.
  explicit FatPointIdeal(PlanePoints& points);

  // Imposes the conditions of this order. Those of lower orders at the point must hold already.
  void impose(std::size_t point, int order);

  // The dimension of its polynomials of a degree below `layers`.
  [[nodiscard]] std::size_t dimension_below(int layers) const;
  // Whether one of its polynomials leads with x^(degree-v) y^v.
  [[nodiscard]] bool leads_with(int degree, int v) const;
  // Of such a polynomial, writes the last `count` coefficients of the degree `part` over zeros.
  void write_part(int degree, int v, int part, int count, Entry* out) const;

 private:
  [[nodiscard]] int last() const { return static_cast<int>(degrees_.size()) - 1; }
  Entry* row(std::size_t v) { return &entries_[v * width_]; }
  void make_room(int degree);
  // Generator `to` becomes `from` times x - root, or times y - root if it is another one.
  void multiply(std::size_t from, std::size_t to, Entry root);

  PlanePoints* points_;
  std::vector<int> degrees_;
  int highest_;
  std::size_t width_;
  AlignedVector<Entry> entries_;
};

}  // namespace hirz
