// The ideal of fat points in the plane, at the user's points: bounds on its dimension in each
// degree, and its curves.
#pragma once

#include <memory>

#include "single/given/basis.hpp"
#include "single/given/bounds.hpp"
#include "single/given/random_points.hpp"

namespace hirz {

// Refuses points that are past the limit, or that impose nothing.
void require_ideal_fits(const Multiplicities& points);

class FatPoints {
 public:
  // Makes one elimination.
  FatPoints(const PointsInField& at, const std::vector<Repeat>& multiplicities);

  [[nodiscard]] const GroundField& field() const { return at_.field; }
  // Always affine. For that, a small finite field may have been replaced by an extension, which
  // changes no dimension.
  CurvesByDegree& by_degree() { return *by_degree_; }
  // Every generator has a degree from the first to the second.
  [[nodiscard]] std::int64_t first_degree() const { return first_degree_; }
  [[nodiscard]] std::int64_t last_degree() const { return last_degree_; }

  // Curves that span this degree, together with the multiples of those of lower degrees. They have
  // the coefficients of graded_monomials, and lie over the user's field.
  const std::vector<Curve>& new_curves(std::int64_t degree);
  // Refuses a degree whose curves are past a limit.
  void require_curves_fit(std::int64_t degree);

  // Of some of those curves.
  [[nodiscard]] Basis as_forms(std::vector<Curve> curves, std::vector<std::int64_t> degrees) const;

 private:
  const PointsInField& at_;
  std::vector<int> multiplicities_;
  std::unique_ptr<PointsInField> extended_;
  std::optional<CurvesByDegree> by_degree_;
  std::int64_t first_degree_ = 0;
  std::int64_t last_degree_ = 0;
  std::map<std::int64_t, std::vector<Curve>> new_curves_;
  std::vector<std::pair<std::int64_t, Monomial>> leading_;  // of those, each with its degree
};

}  // namespace hirz
