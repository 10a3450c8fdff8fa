// The plane has one object for all degrees. Any other system gets an elimination of its own.
#include "single/given/answers.hpp"

#include <set>

#include "single/general/answers.hpp"
#include "single/given/corners.hpp"

namespace hirz {

void answer_at_points(const PointsInField& at, const std::vector<LabelledSystem>& systems,
                      const DimensionOptions& options,
                      const std::function<void(std::size_t index, const Answer& answer)>& receive) {
  std::vector<System> plain;
  std::map<std::vector<int>, std::set<std::int64_t>> degrees;  // in the plane, by multiplicities
  for (const LabelledSystem& labelled : systems) {
    require_fits_given_points(labelled.system);
    plain.push_back(labelled.system);
    if (const auto* plane = std::get_if<PlaneSystem>(&labelled.system))
      degrees[labelled.each_multiplicity()].insert(plane->degree);
  }

  std::map<std::vector<int>, CurvesByDegree> planes;
  const auto bounds_of = [&](const LabelledSystem& labelled) {
    const auto* plane = std::get_if<PlaneSystem>(&labelled.system);
    if (plane == nullptr || plane->degree < 0)
      return bounds_on_surface(at.field, system_at_points(labelled, at.points));
    const std::vector<int> each = labelled.each_multiplicity();
    constexpr double worthwhile_share = 0.8;
    if (!planes.contains(each) &&
        share_with_corners(*plane) * static_cast<double>(degrees[each].size()) < worthwhile_share) {
      H0Bounds bounds = bounds_by_rank(
          at.field, with_points_at_corners(at.field, system_at_points(labelled, at.points)));
      if (bounds.lower == bounds.upper) return bounds;
    }
    return planes.try_emplace(each, at.field, at.points, each, *degrees[each].rbegin())
        .first->second.settled_bounds(plane->degree);
  };

  // General points never have more curves than these. So if these have only as many as a count
  // gives, the general dimension needs no rank of its own.
  std::vector<Dimension> general;
  const auto general_answer = [&](std::size_t index, const H0Bounds& bounds) {
    if (general.empty() && !is_toric(plain[index]) &&
        bounds.upper - 1 <= expected_dimension(on_a_surface(plain[index])))
      return dimension(plain[index], options, UpperBound{bounds.upper - 1, {bounds.proof}, {}});
    if (general.empty()) general = dimensions_of(plain, options);
    return general[index];
  };
  for (std::size_t i = 0; i < systems.size(); ++i) {
    const H0Bounds bounds = bounds_of(systems[i]);
    receive(i, answer_from(bounds, general_answer(i, bounds)));
  }
}

Answer answer_from(const H0Bounds& bounds, const Dimension& general) {
  return {{general.system,
           general.virtual_dimension,
           general.expected,
           bounds.lower - 1,
           bounds.upper - 1,
           {bounds.proof},
           bounds.refusal},
          std::nullopt,
          general};
}

}  // namespace hirz
