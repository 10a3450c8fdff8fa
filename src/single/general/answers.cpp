// Cuts the list into groups, and sends each group as a task.
#include "single/general/answers.hpp"

#include <boost/serialization/array.hpp>

#include "geometry/labelled_system.hpp"
#include "geometry/smaller_system.hpp"
#include "schedule/encoding.hpp"
#include "schedule/task_list.hpp"
#include "single/general/nested.hpp"

namespace hirz {
namespace {

struct SystemGroup {
  std::size_t first = 0;
  std::size_t count = 0;
  bool shares_elimination = false;
};

struct SentSystem {
  std::int64_t surface = 0;
  std::int64_t a = 0;
  std::int64_t b = 0;
  std::vector<Repeat> points;
  std::optional<ToricSurface> toric = {};  // with the degree b

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& surface& a& b& points;
    serialize_optional(archive, toric);
  }
};

struct Question {
  SystemGroup group;
  AnswerOptions options;
  std::vector<SentSystem> systems;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& group.first& group.shares_elimination& systems;
    archive& options.dimension.seed& options.dimension.insists_on_rank& options.with_decomposition;
  }
};

struct Reply {
  std::size_t first = 0;
  std::vector<Answer> answers;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& first& answers;
  }
};

SentSystem as_sent(const System& system) {
  std::vector<Repeat> points;
  for (const auto& [m, count] : points_of(system)) points.push_back({m, count});
  if (const auto* toric = std::get_if<ToricSystem>(&system))
    return {the_plane, 0, toric->degree, points, toric->surface};
  const SurfaceSystem surface = on_a_surface(system);
  return {surface_of(system), surface.a, surface.b, points};
}

bool is_quick(const System& system) {
  constexpr std::int64_t small_order = 1500;
  return points_of(system).total_conditions() < small_order || monomial_count(system) < small_order;
}

// What may take long is a group of its own, unless it shares its work.
std::vector<SystemGroup> groups_in(std::span<const System> systems) {
  constexpr std::size_t most_quick = 64;
  std::vector<SystemGroup> groups;
  for (std::size_t first = 0, nested_end = 0; first < systems.size();) {
    const std::span<const System> rest = systems.subspan(first);
    // The first lines do not wait for a long range.
    const bool opens_long_list = first == 0 && rest.size() > 16 * most_quick && is_quick(rest[0]);
    std::size_t count = first < nested_end || opens_long_list ? 1 : nested_count(rest);
    nested_end = std::max(nested_end, first + count);
    while (count > 1 && smaller_system(rest[count - 1])) --count;
    const bool shared = count > 1 && gains_from_sharing(rest.first(count));
    if (!shared) count = 1;
    while (!shared && count < std::min(most_quick, rest.size()) && is_quick(rest[0]) &&
           is_quick(rest[count]))
      ++count;
    groups.push_back({first, count, shared});
    first += count;
  }
  return groups;
}

std::vector<Dimension> dimensions_in_group(std::span<const System> systems, bool shares_elimination,
                                           const DimensionOptions& options) {
  if (shares_elimination) return nested_dimensions(systems, options);
  std::vector<Dimension> found;
  for (const System& system : systems) found.push_back(dimension(system, options));
  return found;
}

}  // namespace

void answer_systems(const WorkloadRunner& run, const std::vector<System>& systems,
                    const AnswerOptions& options, const AnswerReceiver& receive) {
  std::vector<Task> tasks;
  for (const SystemGroup& group : groups_in(systems)) {
    Question question{group, options, {}};
    for (const System& system : std::span(systems).subspan(group.first, group.count))
      question.systems.push_back(as_sent(system));
    tasks.push_back(
        {std::string(dimension_task), fmt::format("dim:{}", group.first), encode(question), 1});
  }
  TaskList list("dim", std::move(tasks), [&](const std::string& result) {
    const auto reply = decode<Reply>(result);
    receive(reply.first, reply.answers);
  });
  try {
    run(list);
  } catch (const Error& error) {
    if (error.code() == Exit::incomplete) list.release_waiting();
    throw;
  }
}

std::vector<Dimension> dimensions_of(const std::vector<System>& systems,
                                     const DimensionOptions& options) {
  std::vector<Dimension> all;
  for (const auto& [first, count, shared] : groups_in(systems))
    std::ranges::move(
        dimensions_in_group(std::span(systems).subspan(first, count), shared, options),
        std::back_inserter(all));
  return all;
}

std::string execute_dimension(const Task& task) {
  const auto [group, options, sent] = decode<Question>(task.payload);
  std::vector<System> systems;
  systems.reserve(sent.size());
  for (const auto& [surface, a, b, points, toric] : sent)
    systems.push_back(toric ? ToricSystem{*toric, b, sorted_multiplicities(points)}
                            : system_on(surface, a, b, points));
  Reply reply{group.first, {}};
  for (Dimension& found :
       dimensions_in_group(systems, group.shares_elimination, options.dimension)) {
    const System& system = systems[reply.answers.size()];
    Answer& answer = reply.answers.emplace_back(Answer{std::move(found)});
    if (!options.with_decomposition || is_toric(system)) continue;
    if (answer.dimension.is_decided()) answer.parts = decompose(system, answer.dimension.lower);
    answer.nef = nef_answer(system, answer.parts);
  }
  return encode(reply);
}

}  // namespace hirz
