#include "single/general/dimension.hpp"

#include <cmath>

#include "base/error.hpp"
#include "geometry/cremona.hpp"
#include "geometry/strip.hpp"

namespace hirz {
namespace {

void tell_moves(const Simplification& simplification, std::vector<std::string>& steps) {
  constexpr std::size_t shown = 40;
  const std::vector<std::string> lines = simplification.trace();
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (i < shown || i + 1 == lines.size()) steps.push_back(lines[i]);
    if (i == shown && i + 1 < lines.size()) steps.emplace_back("...");
  }
}

// A fibre through a point of multiplicity above b is fixed, and so is the negative section once
// a < 0. Removing them keeps the dimension. The system is empty if b ends below 0.
SurfaceSystem without_fixed_curves(SurfaceSystem system) {
  auto& [n, a, b, points] = system;
  while (b >= 0 && (a < 0 || points.largest() > b)) {
    if (a < 0) {
      a += n;
      --b;
      continue;
    }
    const std::int64_t count = points.count_of_largest();
    a -= (points.take_largest(count) - b) * count;
    points.add(b, count);
  }
  return system;
}

// Sets the lower bound, and returns a system of the same dimension unless this one is empty.
std::optional<SurfaceSystem> bound_from_below(const PlaneSystem& system, Dimension& result) {
  const Simplification simplification = simplify(system);
  tell_moves(simplification, result.steps);
  auto [degree, points] = simplification.result();
  if (degree < 0 || points.largest() > degree) return std::nullopt;
  result.lower = simplification.bound();
  result.steps.push_back(
      fmt::format("{} has the same dimension, and its expected dimension gives dim >= {}",
                  to_string(simplification.result()), result.lower));
  const std::int64_t largest = points.take_largest();
  return SurfaceSystem{1, largest, degree - largest, points};
}

std::optional<SurfaceSystem> bound_from_below(const SurfaceSystem& system, Dimension& result) {
  if (system.n <= 1 && system.a + system.n * system.b >= 0) {
    PlaneSystem plane{system.a + system.b, system.points};
    plane.points.add(system.a);
    if (system.n == 0) plane.points.add(system.b);
    result.steps.push_back(fmt::format("it is the plane system {}", to_string(plane)));
    return bound_from_below(plane, result);
  }
  const SurfaceSystem moving = without_fixed_curves(system);
  if (moving.b < 0) {
    result.steps.emplace_back("fixed fibres and negative sections use up the whole system");
    return std::nullopt;
  }
  if (moving.a != system.a || moving.b != system.b) {
    result.steps.push_back(
        fmt::format("without fixed fibres and negative sections it is {}", to_string(moving)));
  }
  const auto [t, simplification] = best_witness(moving);
  result.lower = simplification.bound();
  if (result.lower > result.expected) {
    result.steps.push_back(
        fmt::format("spec with t = {} starts from {}", t, to_string(simplification.start)));
    tell_moves(simplification, result.steps);
  }
  result.steps.push_back(fmt::format("spec gives dim >= {}", result.lower));
  return moving;
}

// What is left of a plane system has d >= m1+m2+m3, and its largest point has become a.
void bound_from_above(const SurfaceSystem& rest, const DimensionOptions& options,
                      double most_seconds, Dimension& result) {
  constexpr double patience_seconds = 1;
  const bool citable = rest.n == 1 && rest.points.count() < 9 && !options.insists_on_rank;
  Random random(options.seed, result.system);
  UpperBound upper =
      upper_bound(rest, result.lower, random, citable ? patience_seconds : most_seconds);
  if (citable && !upper.refusal.empty()) {
    upper = {
        result.lower, {fmt::format("a rank is too dear, so we cite: {}", nine_points_source)}, {}};
    result.cited = true;
  }
  result.upper = upper.value;
  result.refusal = std::move(upper.refusal);
  result.steps.insert(result.steps.end(), upper.steps.begin(), upper.steps.end());
}

template <class AnySystem>
Dimension dimension_of(const AnySystem& system, const DimensionOptions& options,
                       const std::optional<UpperBound>& shared, double most_seconds) {
  Dimension result{
      to_string(system), virtual_dimension(system), expected_dimension(system), -1, -1, {}, {}};
  if (on_a_surface(system).b < 0) {
    result.steps.emplace_back(
        "the system is empty, since it meets a general line or fibre in a negative number");
    return result;
  }
  std::optional<StripAnswer> strip;
  if constexpr (std::is_same_v<AnySystem, SurfaceSystem>) {
    if (!options.insists_on_rank) strip = strip_dimension(system);
  }
  if (strip) {
    result.lower = result.upper = strip->dimension;
    result.steps = std::move(strip->steps);
  } else if (const std::optional<SurfaceSystem> rest = bound_from_below(system, result)) {
    result.lower = std::max(result.lower, result.expected);
    if (shared && shared->value <= result.lower) {
      result.upper = shared->value;
      result.steps.push_back(shared->steps.front());
    } else {
      bound_from_above(*rest, options, most_seconds, result);
    }
  } else {
    result.steps.emplace_back("the system is empty");
  }
  if (result.upper < std::max(result.lower, result.expected)) {
    fail(Exit::failure, "internal error: the bounds for {} cross", result.system);
  }
  return result;
}

}  // namespace

std::string_view Dimension::verdict() const {
  if (lower != upper) return "not-decided";
  return lower == expected ? "non-special" : "special";
}

std::optional<Dimension> dimension_within(double seconds, const System& system,
                                          const DimensionOptions& options) {
  Dimension found = std::visit(
      [&](const auto& known) { return dimension_of(known, options, std::nullopt, seconds); },
      system);
  return found.refusal.empty() ? std::optional(std::move(found)) : std::nullopt;
}

Dimension dimension(const System& system, const DimensionOptions& options,
                    const std::optional<UpperBound>& shared) {
  return std::visit(
      [&](const auto& known) { return dimension_of(known, options, shared, INFINITY); }, system);
}

}  // namespace hirz
