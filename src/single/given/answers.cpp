// The plane has one object for all degrees. Any other system gets an elimination of its own.
#include "single/given/answers.hpp"

#include "single/general/answers.hpp"

namespace hirz {

void answer_at_points(const PointsInField& at, const std::vector<LabelledSystem>& systems,
                      const DimensionOptions& options,
                      const std::function<void(std::size_t index, const Answer& answer)>& receive) {
  std::vector<System> plain;
  std::map<std::vector<int>, std::int64_t> last_degree;  // in the plane, by the multiplicities
  for (const LabelledSystem& labelled : systems) {
    require_few_conditions(on_a_surface(labelled.system).points);
    plain.push_back(labelled.system);
    if (const auto* plane = std::get_if<PlaneSystem>(&labelled.system)) {
      std::int64_t& last = last_degree[labelled.each_multiplicity()];
      last = std::max(last, plane->degree);
    }
  }
  const std::vector<Dimension> general = dimensions_of(plain, options);

  std::map<std::vector<int>, CurvesByDegree> planes;
  const auto bounds_of = [&](const LabelledSystem& labelled) {
    const auto* plane = std::get_if<PlaneSystem>(&labelled.system);
    if (plane == nullptr || plane->degree < 0)
      return bounds_on_surface(at.field, system_at_points(labelled, at.points));
    const std::vector<int> each = labelled.each_multiplicity();
    return planes.try_emplace(each, at.field, at.points, each, last_degree[each])
        .first->second.settled_bounds(plane->degree);
  };
  for (std::size_t i = 0; i < systems.size(); ++i)
    receive(i, answer_from(bounds_of(systems[i]), general[i]));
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
