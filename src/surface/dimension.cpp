#include "surface/dimension.hpp"

#include <nlohmann/json.hpp>

#include "surface/cremona.hpp"
#include "surface/upper_bound.hpp"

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
  if (system.n <= 1) {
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

template <class AnySystem>
Dimension dimension_of(const AnySystem& system, std::uint64_t seed) {
  Dimension result{
      to_string(system), virtual_dimension(system), expected_dimension(system), -1, -1, {}, {}};
  if (const std::optional<SurfaceSystem> rest = bound_from_below(system, result)) {
    result.lower = std::max(result.lower, result.expected);
    Random random(seed, result.system);
    UpperBound upper = upper_bound(*rest, result.lower, random);
    result.upper = upper.value;
    result.refusal = std::move(upper.refusal);
    result.steps.insert(result.steps.end(), upper.steps.begin(), upper.steps.end());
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

Dimension dimension(const System& system, std::uint64_t seed) {
  return std::visit([&](const auto& known) { return dimension_of(known, seed); }, system);
}

Task make_dimension_task(std::size_t index, const std::vector<std::string>& systems,
                         std::uint64_t seed) {
  return {std::string(dimension_task), fmt::format("dim:{}", index),
          nlohmann::json{{"seed", seed}, {"systems", systems}}.dump(), 1};
}

std::string execute_dimension(const Task& task) {
  const auto payload = nlohmann::json::parse(task.payload);
  nlohmann::ordered_json answers = nlohmann::ordered_json::array();
  for (const std::string text : payload.at("systems")) {
    const Dimension found = dimension(parse_system(text, task.name), payload.at("seed"));
    answers.push_back({{"system", found.system},
                       {"virtual", found.virtual_dimension},
                       {"expected", found.expected},
                       {"lower", found.lower},
                       {"upper", found.upper},
                       {"verdict", found.verdict()},
                       {"steps", found.steps}});
    if (!found.refusal.empty()) answers.back()["refused"] = found.refusal;
  }
  return answers.dump();
}

}  // namespace hirz
