// The plane has one object for all degrees. Any other system gets an elimination of its own.
#include "single/given/answers.hpp"

#include <set>

#include "geometry/smaller_system.hpp"
#include "single/general/answers.hpp"
#include "single/given/corners.hpp"

namespace hirz {
namespace {

constexpr const char* by_smaller_system =
    "A rank shows that the conditions are independent already for a smaller class with the same "
    "points. So they are here too.";
constexpr const char* by_monomials_alone =
    "No rank was taken, so only the number of monomials bounds the dimension.";

}  // namespace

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

  std::map<std::pair<std::string, std::vector<int>>, bool> independent;  // of the smaller systems
  const auto is_settled_by_smaller = [&](const LabelledSystem& labelled) {
    const std::optional<System> smaller = smaller_system(labelled.system);
    if (!smaller) return false;
    const auto [known, is_new] =
        independent.try_emplace({to_string(*smaller), labelled.each_multiplicity()});
    if (is_new)
      known->second =
          bounds_by_rank(at.field, system_at_points({*smaller, labelled.multiplicities}, at.points))
              .upper == monomial_count(*smaller) - points_of(*smaller).total_conditions();
    return known->second;
  };

  std::map<std::vector<int>, CurvesByDegree> planes;
  const auto bounds_of = [&](const LabelledSystem& labelled) {
    const auto* plane = std::get_if<PlaneSystem>(&labelled.system);
    if (plane == nullptr && is_settled_by_smaller(labelled)) {
      const std::int64_t h0 =
          monomial_count(labelled.system) - points_of(labelled.system).total_conditions();
      return H0Bounds{h0, h0, by_smaller_system, {}};
    }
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
  // The others are found in ever longer stretches, so that the first answers do not wait for all.
  std::map<std::size_t, Dimension> general;
  const auto general_answer = [&](std::size_t index, const H0Bounds& bounds) {
    if (!general.contains(index) && !is_toric(plain[index]) &&
        bounds.upper - 1 <= expected_dimension(on_a_surface(plain[index])))
      return dimension(plain[index], options, UpperBound{bounds.upper - 1, {bounds.proof}, {}});
    if (!general.contains(index)) {
      constexpr std::size_t first_stretch = 256;
      const std::size_t end = std::min(plain.size(), 2 * index + first_stretch);
      std::size_t next = index;
      for (Dimension& found : dimensions_of({plain.begin() + index, plain.begin() + end}, options))
        general.emplace(next++, std::move(found));
    }
    return std::move(general.extract(index).mapped());
  };
  for (std::size_t i = 0; i < systems.size(); ++i) {
    H0Bounds bounds;
    try {
      bounds = bounds_of(systems[i]);
    } catch (const Error& error) {
      // A limit that shows only during the work costs this answer, and no other.
      if (error.code() != Exit::bad_input) throw;
      bounds = {0, MonomialSpace::of(plain[i]).dimension(), by_monomials_alone, error.what()};
    }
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
