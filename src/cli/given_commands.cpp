#include "cli/given_commands.hpp"

#include <numeric>

#include "base/limits.hpp"
#include "cli/answer_printer.hpp"
#include "cli/least_degrees.hpp"
#include "cli/point_arguments.hpp"
#include "input/systems/system_reader.hpp"
#include "single/general/answers.hpp"
#include "single/given/bounds.hpp"

namespace hirz {
namespace {

// The user's points, and the answers about them.
struct AtPoints {
  const Arguments& arguments;
  // A dimension is the same over an extension, so one is taken sooner than for a basis.
  static constexpr double least_field_size = 10'000;

  const DrawnPoints drawn = points_argument(arguments, least_field_size);
  const PointFile& file = drawn.file;
  const GroundField& field = file.field;
  const std::vector<ChartPoint>& points = drawn.points;
  Exit code = Exit::done;

  explicit AtPoints(const Arguments& given) : arguments(given) {
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (!file.points[i] && !arguments.has("--quiet"))
        note(fmt::format("{}, line {}: the random point is ({}, {})", file.source, file.lines[i],
                         field.text_of(points[i].x), field.text_of(points[i].y)));
    }
  }

  [[nodiscard]] std::string place() const { return "these points " + field.description(); }

  SystemAtPoints system_of(TypedSystem& typed) const {
    match_points(file, typed);
    return system_at_points(typed, points);
  }

  void add_field(Json& json) const {
    json.update(
        {{"at", place()},
         {"prime", field.prime()},
         {"field", field.letter().empty() ? Json() : Json(field.text_of(field.modulus()))}});
  }

  void note_doubt(const std::string& about, const H0Bounds& bounds) {
    code = std::max(code, bounds.refusal.empty() ? Exit::not_decided : Exit::bad_input);
    if (!bounds.refusal.empty()) note(fmt::format("{}: {}", about, bounds.refusal));
  }

  // The keys of the general answer, made over to these points.
  Json answer(const Json& general, const H0Bounds& bounds) {
    const Dimension here{general["system"], general["virtual"], general["expected"],
                         bounds.lower - 1,  bounds.upper - 1,   {bounds.proof},
                         bounds.refusal};
    Json json = dimension_json(here, arguments.has("--explain"));
    json.update({{"general", general["h0"].is_null() ? Json() : general["lower"]},
                 {"general_cited", general["cited"]}});
    add_field(json);
    if (bounds.lower != bounds.upper) note_doubt(here.system, bounds);
    return json;
  }
};

// No fat points need a higher degree than the sum of their multiplicities.
CurvesByDegree in_every_degree(const GroundField& field, const SystemAtPoints& system) {
  return {
      field, system.points, system.multiplicities,
      std::accumulate(system.multiplicities.begin(), system.multiplicities.end(), std::int64_t{0})};
}

// The least degree, and whether a curve is known there. No lower degree has one.
std::pair<std::int64_t, bool> least_degree(CurvesByDegree& plane) {
  for (std::int64_t degree = 0; true; ++degree) {
    if (plane.upper(degree) == 0) continue;
    if (plane.bounds(degree).lower == 0) plane.settle_through(degree);
    if (plane.upper(degree) > 0) return {degree, plane.bounds(degree).lower > 0};
  }
}

Exit hilbert_function(const Arguments& arguments, Context& context, AtPoints& at,
                      const std::vector<Repeat>& multiplicities) {
  TypedSystem typed = typed_system(the_plane, 0, 0, multiplicities);
  const Multiplicities points = on_a_surface(typed.system).points;
  CurvesByDegree plane = in_every_degree(at.field, at.system_of(typed));
  const auto last_degree = [&] {
    std::int64_t degree = 0;
    while (plane.upper(degree) == 0 ||
           plane.upper(degree) > conditions(degree + 1) - points.total_conditions())
      ++degree;
    return degree;
  };
  plane.settle_through(last_degree());
  std::vector<System> systems;
  for (std::int64_t degree = 0, last = last_degree(); degree <= last; ++degree)
    systems.emplace_back(PlaneSystem{degree, points});
  AnswerPrinter printer(arguments, context.out, {"degree", "hilbert", "dim", "h0", "h1", "general"},
                        true);
  Json rows = Json::array();
  for (const Json& general : general_answers(arguments, systems)) {
    const auto degree = std::ssize(rows);
    Json row = at.answer(general, plane.bounds(degree));
    row.update({{"degree", degree},
                {"hilbert", row["h0"].is_null()
                                ? Json()
                                : Json(conditions(degree + 1) - row["h0"].get<std::int64_t>())}});
    if (printer.format() != "json") printer.print(row);
    rows.push_back(std::move(row));
  }
  printer.finish();
  const auto [least, known] = least_degree(plane);
  bool cited =
      std::ranges::any_of(rows, [](const Json& row) { return row["general_cited"].get<bool>(); });
  const Json general = general_least_degree(arguments, points, cited).json();
  Json json{{"points", to_string(points)},
            {"least_degree", known ? Json(least) : Json()},
            {"conditions", points.total_conditions()},
            {"cited", false},
            {"general", general},
            {"general_cited", cited}};
  at.add_field(json);
  json["degrees"] = std::move(rows);
  printer.print_summary(
      json,
      fmt::format(
          "{} at {}: the least degree of a curve is {}; past this table the Hilbert function stays "
          "{}. At general points in characteristic 0 the least degree is {}{}",
          to_string(points), at.place(), or_undecided(json["least_degree"]),
          points.total_conditions(), or_undecided(general),
          cited ? " (in part cited from a theorem)" : ""));
  return at.code;
}

// Each of the points has m times its weight.
Exit least_degrees(const Arguments& arguments, Context& context, AtPoints& at, std::int64_t first,
                   std::int64_t last, const std::vector<Repeat>& weights) {
  const auto scaled = [&](std::int64_t m) {
    std::vector<Repeat> points = weights;
    for (Repeat& repeat : points)
      require_range("a multiplicity", repeat.value *= m, 0, limits::multiplicity);
    return typed_system(the_plane, 0, 0, points);
  };
  // Multiplicities of the file that are not the weights must agree with each m.
  for (const std::int64_t m : {first, last}) {
    TypedSystem typed = scaled(weights == at.file.multiplicities ? 1 : m);
    match_points(at.file, typed);
  }
  const auto system_for = [&](std::int64_t m) { return system_at_points(scaled(m), at.points); };
  system_for(last);  // so that what is past a limit is refused at once
  LeastDegreeTable table(arguments, context, true);
  for (std::int64_t m = first; m <= last; ++m) {
    CurvesByDegree plane = in_every_degree(at.field, system_for(m));
    const auto [least, known] = least_degree(plane);
    if (!known) at.note_doubt(fmt::format("m = {}", m), plane.bounds(least));
    table.add(m, {least, known},
              general_least_degree(arguments, on_a_surface(scaled(m).system).points, table.cited));
  }
  Json keys;
  at.add_field(keys);
  table.finish("At " + at.place(), keys);
  return at.code;
}

}  // namespace

Exit run_dim_at_points(const Arguments& arguments, Context& context,
                       std::vector<TypedSystem> systems) {
  AtPoints at(arguments);
  std::vector<System> plain;
  std::map<std::vector<int>, std::int64_t> last_degree;  // in the plane, by the multiplicities
  for (TypedSystem& typed : systems) {
    const std::vector<int> multiplicities = at.system_of(typed).multiplicities;
    plain.push_back(typed.system);
    if (const auto* plane = std::get_if<PlaneSystem>(&typed.system))
      last_degree[multiplicities] = std::max(last_degree[multiplicities], plane->degree);
  }
  const Json general = general_answers(arguments, plain);
  AnswerPrinter printer(
      arguments, context.out,
      {"system", "virtual", "expected", "dim", "h0", "h1", "verdict", "general", "at"}, false);
  std::map<std::vector<int>, CurvesByDegree> planes;
  for (std::size_t i = 0; i < systems.size(); ++i) {
    SystemAtPoints system = at.system_of(systems[i]);
    if (std::holds_alternative<SurfaceSystem>(plain[i]) || system.space.height() == 0) {
      printer.print(at.answer(general[i], bounds_on_surface(at.field, system)));
    } else {
      const std::int64_t degree = system.degree_in_x();
      CurvesByDegree& plane =
          planes
              .try_emplace(system.multiplicities, at.field, system.points, system.multiplicities,
                           last_degree[system.multiplicities])
              .first->second;
      if (plane.bounds(degree).lower < plane.upper(degree)) plane.settle_through(degree);
      printer.print(at.answer(general[i], plane.bounds(degree)));
    }
    context.out.flush();
  }
  printer.finish();
  return at.code;
}

Exit run_hilbert_at_points(const Arguments& arguments, Context& context) {
  AtPoints at(arguments);
  const auto count = static_cast<std::int64_t>(at.file.points.size());
  if (count == 0) fail(Exit::bad_input, "{} has no points", at.file.source);
  const std::vector<Repeat> own =
      at.file.multiplicities.empty() ? std::vector<Repeat>{{1, count}} : at.file.multiplicities;
  const std::string word = arguments.has("POINTS") ? arguments.text("POINTS") : "";
  if (word.empty()) return hilbert_function(arguments, context, at, own);
  // A number without a count is for every point, and a range scales the file's multiplicities.
  if (const std::optional<EqualMultiplicities> equal = parse_equal_multiplicities(word)) {
    if (!equal->last)
      return hilbert_function(arguments, context, at,
                              {{equal->first, equal->count.value_or(count)}});
    if (!equal->count && !at.file.multiplicities.empty())
      note(fmt::format("{}: each of its multiplicities is multiplied by m", at.file.source));
    return least_degrees(arguments, context, at, equal->first, *equal->last,
                         equal->count ? std::vector<Repeat>{{1, *equal->count}} : own);
  }
  for (const std::vector<Repeat>& multiplicities : parse_multiplicities(word, "POINTS"))
    hilbert_function(arguments, context, at, multiplicities);
  return at.code;
}

}  // namespace hirz
