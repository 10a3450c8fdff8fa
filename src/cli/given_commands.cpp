#include "cli/given_commands.hpp"

#include <numeric>
#include <regex>

#include "cli/answer_printer.hpp"
#include "cli/point_arguments.hpp"
#include "common/limits.hpp"
#include "common/text.hpp"
#include "notation/notation.hpp"
#include "system/answers.hpp"
#include "system/given.hpp"

namespace hirz {
namespace {

// The user's points, and the answers about them.
struct AtPoints {
  const Arguments& arguments;
  GroundField field;
  PointFile file;
  std::vector<ChartPoint> points;
  Exit code = Exit::done;

  explicit AtPoints(const Arguments& given)
      : arguments(given), field(field_argument(given)), file(points_argument(given, field)) {
    Random random(arguments.seed(), "basis");
    points = with_random_points(file.points, field, random);
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (!file.points[i] && !arguments.has("--quiet"))
        note(fmt::format("{}, line {}: the random point is ({}, {})", file.source, file.lines[i],
                         field.text_of(points[i].x), field.text_of(points[i].y)));
    }
  }

  [[nodiscard]] std::string place() const { return "these points " + field.description(); }

  GivenSystem system_of(TypedSystem& typed) const {
    match_points(file, typed);
    return given_system(typed, points);
  }

  [[nodiscard]] Json general_answers(const std::vector<System>& systems) const {
    Json all = Json::array();
    for (const Task& task :
         dimension_tasks(systems, {{arguments.seed(), arguments.has("--rank")}})) {
      for (Json& answer : Json::parse(execute_dimension(task))) all.push_back(std::move(answer));
    }
    return all;
  }

  void add_field(Json& json) const {
    json.update(
        {{"at", place()},
         {"prime", field.prime()},
         {"field", field.letter().empty() ? Json() : Json(field.text_of(field.modulus()))}});
  }

  void note_doubt(const std::string& about, const GivenBounds& bounds) {
    code = std::max(code, bounds.refusal.empty() ? Exit::not_decided : Exit::bad_input);
    if (!bounds.refusal.empty()) note(fmt::format("{}: {}", about, bounds.refusal));
  }

  // The keys of the general answer, made over to these points.
  Json answer(const Json& general, const GivenBounds& bounds) {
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
GivenSystem in_every_degree(const AtPoints& at, TypedSystem typed) {
  GivenSystem system = at.system_of(typed);
  system.weight = system.b =
      std::accumulate(system.multiplicities.begin(), system.multiplicities.end(), std::int64_t{0});
  return system;
}

// The least degree, and whether a curve is known there. No lower degree has one.
std::pair<std::int64_t, bool> least_degree(GivenPlane& plane) {
  for (std::int64_t degree = 0; true; ++degree) {
    if (plane.upper(degree) == 0) continue;
    if (plane.bounds(degree).lower == 0) plane.settle_through(degree);
    if (plane.upper(degree) > 0) return {degree, plane.bounds(degree).lower > 0};
  }
}

// The degree that a count gives has a curve, so the search goes down from there.
Json general_least_degree(const AtPoints& at, const Multiplicities& points, bool& cited) {
  std::int64_t degree = 0;
  while (virtual_dimension(PlaneSystem{degree, points}) < 0) ++degree;
  for (; degree > 0; --degree) {
    const Json below = at.general_answers({PlaneSystem{degree - 1, points}})[0];
    cited = cited || below["cited"];
    if (below["upper"] < 0) break;
    if (below["lower"] < 0) return {};
  }
  return degree;
}

std::string or_undecided(const Json& value) {
  return value.is_null() ? "not decided" : value.dump();
}

void print_summary(Context& context, const AnswerPrinter& printer, const Json& json,
                   const std::string& summary) {
  if (printer.format() == "json") return context.out.line(json.dump());
  printer.format() == "text" ? context.out.line(summary) : note(summary);
}

Exit hilbert_function(const Arguments& arguments, Context& context, AtPoints& at,
                      const std::vector<Repeat>& multiplicities) {
  const TypedSystem typed = typed_system(the_plane, 0, 0, multiplicities);
  const Multiplicities points = on_a_surface(typed.system).points;
  GivenPlane plane(at.field, in_every_degree(at, typed));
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
  for (const Json& general : at.general_answers(systems)) {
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
  const Json general = general_least_degree(at, points, cited);
  Json json{{"points", to_string(points)},
            {"least_degree", known ? Json(least) : Json()},
            {"conditions", points.total_conditions()},
            {"cited", false},
            {"general", general},
            {"general_cited", cited}};
  at.add_field(json);
  json["degrees"] = std::move(rows);
  print_summary(
      context, printer, json,
      fmt::format(
          "{} at {}: the least degree of a curve is {}; past this table the Hilbert function stays "
          "{}. At general points in characteristic 0 the least degree is {}{}",
          to_string(points), at.place(), or_undecided(json["least_degree"]),
          points.total_conditions(), or_undecided(general),
          cited ? " (in part cited from a theorem)" : ""));
  return at.code;
}

// The Waldschmidt constant is the infimum of the least degree over m.
Exit least_degrees(const Arguments& arguments, Context& context, AtPoints& at, std::int64_t first,
                   std::int64_t last, std::int64_t count) {
  const auto system_for = [&](std::int64_t m) {
    return in_every_degree(at, typed_system(the_plane, 0, 0, {{m, count}}));
  };
  system_for(last);  // so that what is past a limit is refused at once
  AnswerPrinter printer(arguments, context.out, {"m", "least_degree", "ratio", "general"}, true);
  Json rows = Json::array();
  std::optional<mpq_class> best;
  bool cited = false;
  for (std::int64_t m = first; m <= last; ++m) {
    GivenPlane plane(at.field, system_for(m));
    const auto [least, known] = least_degree(plane);
    const mpq_class ratio = mpq_class(static_cast<long>(least)) / static_cast<long>(m);
    if (!known) at.note_doubt(fmt::format("m = {}", m), plane.bounds(least));
    if (known && (!best || ratio < *best)) best = ratio;
    rows.push_back({{"m", m},
                    {"least_degree", known ? Json(least) : Json()},
                    {"at_least", least},
                    {"ratio", known ? Json(ratio.get_str()) : Json()},
                    {"general", general_least_degree(at, {m, count}, cited)}});
    if (printer.format() != "json") printer.print(rows.back());
    context.out.flush();
  }
  printer.finish();
  Json json{{"least_degrees", rows},
            {"waldschmidt_at_most", best ? Json(best->get_str()) : Json()},
            {"general_cited", cited}};
  at.add_field(json);
  print_summary(context, printer, json,
                fmt::format("At {}: the Waldschmidt constant is {}{}", at.place(),
                            best ? "at most " + best->get_str() : "not bounded by this table",
                            cited ? ". The general degrees are in part cited from a theorem" : ""));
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
  const Json general = at.general_answers(plain);
  AnswerPrinter printer(
      arguments, context.out,
      {"system", "virtual", "expected", "dim", "h0", "h1", "verdict", "general", "at"}, false);
  std::map<std::vector<int>, GivenPlane> planes;
  for (std::size_t i = 0; i < systems.size(); ++i) {
    GivenSystem system = at.system_of(systems[i]);
    if (std::holds_alternative<SurfaceSystem>(plain[i])) {
      printer.print(at.answer(general[i], bounds_on_surface(at.field, system)));
    } else {
      const std::int64_t degree = system.weight;
      system.weight = system.b = last_degree[system.multiplicities];
      GivenPlane& plane = planes.try_emplace(system.multiplicities, at.field, system).first->second;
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
  const std::string word = arguments.has("POINTS") ? arguments.text("POINTS") : "";
  // A number or a range without a count is for every point.
  static const std::regex equal(R"( *(\d{1,9})(?:\.\.(\d{1,9}))?(?:\^\{?(\d{1,9})\}?)? *)");
  std::smatch match;
  if (word.size() < 100 && std::regex_match(word, match, equal)) {
    const std::int64_t points = match[3].matched ? std::stoll(match[3]) : count;
    const std::int64_t first = parse_integer(match.str(1), "the multiplicity",
                                             match[2].matched ? 1 : 0, limits::multiplicity);
    if (!match[2].matched) return hilbert_function(arguments, context, at, {{first, points}});
    return least_degrees(
        arguments, context, at, first,
        parse_integer(match.str(2), "the last multiplicity", first, limits::multiplicity), points);
  }
  if (!word.empty())
    return hilbert_function(arguments, context, at, parse_multiplicities(word, "POINTS").at(0));
  return hilbert_function(
      arguments, context, at,
      at.file.multiplicities.empty() ? std::vector<Repeat>{{1, count}} : at.file.multiplicities);
}

}  // namespace hirz
