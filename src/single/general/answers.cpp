#include "single/general/answers.hpp"

#include "base/limits.hpp"
#include "input/systems/system_reader.hpp"
#include "single/general/decomposition.hpp"
#include "single/general/nested.hpp"

namespace hirz {
namespace {

Json or_null(std::optional<bool> value) {
  return value ? Json(*value) : Json();
}

std::string curve_line(const CurveGroup& group) {
  const FixedCurve& curve = group.first;
  return fmt::format("fixed: {}{}: self-intersection {}, intersection with the system {}; {}",
                     group.count > 1 ? fmt::format("each of {} curves ", group.count) : "",
                     curve.is_section ? "Γ, the negative section" : group.name,
                     curve.self_intersection, curve.intersection,
                     curve.irreducible ? "irreducible" : "not proved irreducible");
}

void add_decomposition(const System& system, const Dimension& found, Json& answer) {
  Json& steps = answer["steps"];
  const std::optional<Decomposition> parts = decompose(system, found.lower);
  if (!parts) {
    steps.push_back(
        fmt::format("no decomposition was proved; one is sought only if n and the points are at "
                    "most {} together",
                    limits::decomposed_points));
    return;
  }
  if (parts->fixed.empty()) {
    steps.push_back("no fixed curve was found");
  } else {
    steps.push_back(fmt::format("{} = {}", found.system, parts->sum()));
    for (const CurveGroup& group : parts->groups()) steps.push_back(curve_line(group));
    steps.push_back(
        fmt::format("each of these exists, and {} has the virtual dimension {}, so they are fixed",
                    found.lower == 0 ? "the zero class that is left"
                                     : "what moves, " + parts->name(parts->moving) + ',',
                    found.lower));
  }
  if (parts->nef) steps.push_back(*parts->nef ? "the system is nef" : "the system is not nef");
  Json fixed = Json::array();
  for (const FixedCurve& curve : parts->fixed) {
    fixed.push_back({{"times", curve.times},
                     {"curve", parts->name(curve.curve)},
                     {"negative_section", curve.is_section},
                     {"self_intersection", curve.self_intersection},
                     {"intersection", curve.intersection},
                     {"irreducible", curve.irreducible ? Json(true) : Json()}});
  }
  answer.update({{"fixed", fixed},
                 {"moving", parts->name(parts->moving)},
                 {"decomposition", parts->sum()},
                 {"nef", or_null(parts->nef)}});
}

Json answer_for(const System& system, const Dimension& found, const AnswerOptions& options) {
  Json answer = dimension_json(found, options.explain);
  if (options.explain && found.lower == found.upper && found.lower >= 0)
    add_decomposition(system, found, answer);
  return answer;
}

bool is_quick(const System& system) {
  constexpr std::int64_t small_order = 1500;
  const SurfaceSystem surface = on_a_surface(system);
  return virtual_dimension(surface) + surface.points.total_conditions() < small_order;
}

}  // namespace

Json dimension_json(const Dimension& found, bool with_steps) {
  const bool decided = found.lower == found.upper;
  Json answer{{"system", found.system},
              {"virtual", found.virtual_dimension},
              {"expected", found.expected},
              {"lower", found.lower},
              {"upper", found.upper},
              {"verdict", found.verdict()},
              {"h0", decided ? Json(found.lower + 1) : Json()},
              {"h1", decided ? Json(found.lower - found.virtual_dimension) : Json()},
              {"cited", found.cited}};
  if (found.cited) answer["source"] = nine_points_source;
  if (!found.refusal.empty()) answer["refused"] = found.refusal;
  if (with_steps) answer["steps"] = found.steps;
  return answer;
}

// The grouping does not depend on the number of ranks, and so neither do the steps.
std::vector<Task> dimension_tasks(const std::vector<System>& systems,
                                  const AnswerOptions& options) {
  constexpr std::size_t most_quick = 64;
  std::vector<Task> tasks;
  for (std::size_t first = 0, nested_end = 0; first < systems.size();) {
    const std::span<const System> rest = std::span(systems).subspan(first);
    std::size_t count = first < nested_end ? 1 : nested_count(rest);
    nested_end = std::max(nested_end, first + count);
    const bool shared = count > 1 && gains_from_sharing(rest.first(count));
    if (!shared) count = 1;
    while (!shared && count < std::min(most_quick, rest.size()) && is_quick(rest[0]) &&
           is_quick(rest[count]))
      ++count;
    Json names = Json::array();
    for (const System& system : rest.first(count)) names.push_back(to_string(system));
    const Json payload{{"seed", options.dimension.seed},
                       {"rank", options.dimension.insists_on_rank},
                       {"explain", options.explain},
                       {"shared", shared},
                       {"systems", names}};
    tasks.push_back({std::string(dimension_task), fmt::format("dim:{}", first), payload.dump(), 1});
    first += count;
  }
  return tasks;
}

std::string execute_dimension(const Task& task) {
  const Json payload = Json::parse(task.payload);
  const AnswerOptions options{{payload.at("seed"), payload.at("rank")}, payload.at("explain")};
  std::vector<System> systems;
  for (const std::string text : payload.at("systems"))
    systems.push_back(parse_system(text, {task.name}).system);
  std::vector<Dimension> found;
  if (payload.at("shared")) found = nested_dimensions(systems, options.dimension);
  while (found.size() < systems.size())
    found.push_back(dimension(systems[found.size()], options.dimension));
  Json answers = Json::array();
  for (std::size_t i = 0; i < systems.size(); ++i)
    answers.push_back(answer_for(systems[i], found[i], options));
  return answers.dump();
}

}  // namespace hirz
