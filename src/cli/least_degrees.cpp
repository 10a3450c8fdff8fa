#include "cli/least_degrees.hpp"

#include "base/limits.hpp"
#include "single/general/answers.hpp"

namespace hirz {
namespace {

std::vector<std::string> least_degree_columns(bool at_given_points) {
  std::vector<std::string> columns{"m", "least_degree", "ratio"};
  if (at_given_points) columns.emplace_back("general");
  return columns;
}

}  // namespace

Json general_answers(const Arguments& arguments, const std::vector<System>& systems) {
  Json all = Json::array();
  for (const Task& task : dimension_tasks(systems, {{arguments.seed(), arguments.has("--rank")}})) {
    for (Json& answer : Json::parse(execute_dimension(task))) all.push_back(std::move(answer));
  }
  return all;
}

std::int64_t counted_degree(const Multiplicities& points) {
  std::int64_t degree = 0;
  while (virtual_dimension(PlaneSystem{degree, points}) < 0 && degree < limits::range_systems)
    ++degree;
  require_range("the degree at which these points allow a curve", degree, 0,
                limits::range_systems - 1);
  return degree;
}

// The degree that a count gives has a curve, so the search goes down from there.
LeastDegree general_least_degree(const Arguments& arguments, const Multiplicities& points,
                                 bool& cited) {
  std::int64_t degree = counted_degree(points);
  for (; degree > 0; --degree) {
    const Json below = general_answers(arguments, {PlaneSystem{degree - 1, points}})[0];
    cited = cited || below["cited"];
    if (below["upper"] < 0) break;
    // No curve has a lower degree than the multiplicity of one of its points.
    if (below["lower"] < 0) return {points.largest(), false};
  }
  return {degree, true};
}

std::string or_undecided(const Json& value) {
  return value.is_null() ? "not decided" : value.dump();
}

LeastDegreeTable::LeastDegreeTable(const Arguments& arguments, Context& context,
                                   bool at_given_points)
    : out_(context.out), printer_(arguments, out_, least_degree_columns(at_given_points), true) {}

void LeastDegreeTable::add(std::int64_t m, LeastDegree here, LeastDegree general) {
  const mpq_class ratio = mpq_class(static_cast<long>(here.at_least)) / static_cast<long>(m);
  if (here.is_known && (!best_ || ratio < *best_)) best_ = ratio;
  rows_.push_back({{"m", m},
                   {"least_degree", here.json()},
                   {"at_least", here.at_least},
                   {"ratio", here.is_known ? Json(ratio.get_str()) : Json()},
                   {"general", general.json()}});
  if (printer_.format() != "json") printer_.print(rows_.back());
  out_.flush();
}

void LeastDegreeTable::finish(const std::string& place, const Json& keys) {
  printer_.finish();
  Json json{{"least_degrees", rows_},
            {"waldschmidt_at_most", best_ ? Json(best_->get_str()) : Json()},
            {"general_cited", cited}};
  json.update(keys);
  printer_.print_summary(
      json, fmt::format("{}: the Waldschmidt constant is {}{}", place,
                        best_ ? "at most " + best_->get_str() : "not bounded by this table",
                        cited ? ". The general degrees are in part cited from a theorem" : ""));
}

}  // namespace hirz
