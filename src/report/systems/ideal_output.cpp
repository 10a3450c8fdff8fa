// Counts by degree are written as multiplicities are: 12^9 is nine of degree 12.
#include "report/systems/ideal_output.hpp"

#include "base/join.hpp"
#include "report/systems/field_keys.hpp"
#include "report/systems/polynomial.hpp"

namespace hirz {
namespace {

std::string counts_text(const DegreeCounts& counts) {
  std::vector<std::string> parts;
  for (const auto& [degree, count] : counts) parts.push_back(fmt::format("{}^{}", degree, count));
  return parts.empty() ? "none" : join(parts, ", ");
}

// Of the ring modulo the ideal, as Macaulay2 prints betti res I. The entry of column i and row j
// counts the degree i + j.
std::vector<std::string> macaulay2_table(const Betti& betti) {
  const std::array<DegreeCounts, 3> columns{DegreeCounts{{0, 1}}, betti.generators, betti.syzygies};
  std::vector<std::array<std::string, 4>> cells{{"", "0", "1", "2"}, {"total:"}};
  for (std::int64_t row = 0;
       row + 2 <= betti.syzygies.rbegin()->first || row < betti.generators.rbegin()->first; ++row)
    cells.push_back({fmt::format("{}:", row), ".", ".", "."});
  for (std::size_t i = 0; i < columns.size(); ++i) {
    std::int64_t total = 0;
    for (const auto& [degree, count] : columns[i]) {
      cells[2 + degree - i][i + 1] = std::to_string(count);
      total += count;
    }
    cells[1][i + 1] = std::to_string(total);
  }
  // The totals are the widest entries.
  std::vector<std::string> lines;
  for (const auto& row : cells) {
    std::string& line = lines.emplace_back();
    for (std::size_t i = 0; i < row.size(); ++i)
      line += fmt::format("{:>{}}", row[i], cells[1][i].size() + (i > 0 ? 1 : 0));
  }
  return lines;
}

std::vector<std::string> betti_columns(bool at_given_points) {
  if (at_given_points) return {"points", "generators", "syzygies", "exact", "at", "point_count"};
  return {"points", "generators", "syzygies", "exact", "generators_at_least"};
}

}  // namespace

BettiTable::BettiTable(Writer& out, const std::string& format, const PointsInField* at)
    : out_(out), at_(at), printer_(out, format, betti_columns(at != nullptr), false) {}

void BettiTable::print(const Betti& betti) {
  const std::string points = to_string(betti.points);
  if (printer_.format() == "text") {
    const std::string where = at_ != nullptr ? these_points(*at_) : "general points";
    out_.line(betti.is_exact()
                  ? fmt::format("{} at {}: generators {}; syzygies {}", points, where,
                                counts_text(betti.generators), counts_text(betti.syzygies))
                  : fmt::format("{} at {}: not decided: generators at least {} and at most {}; "
                                "syzygies at most {}. The table has the upper bounds.",
                                points, where, counts_text(betti.generators_at_least),
                                counts_text(betti.generators), counts_text(betti.syzygies)));
    for (const std::string& line : macaulay2_table(betti)) out_.line(line);
    return;
  }
  const bool as_json = printer_.format() == "json";
  const auto cell = [&](const DegreeCounts& counts) {
    if (!as_json) return Json(counts_text(counts));
    Json pairs = Json::array();
    for (const auto& [degree, count] : counts) pairs.push_back({degree, count});
    return pairs;
  };
  Json json{{"points", points},
            {"generators", cell(betti.generators)},
            {"syzygies", cell(betti.syzygies)},
            {"exact", betti.is_exact()}};
  if (!betti.is_exact() || !as_json) json["generators_at_least"] = cell(betti.generators_at_least);
  if (at_ != nullptr) json.update(field_keys(*at_));
  printer_.print(json);
}

void print_generators(Writer& out, std::string_view format, const GroundField& field,
                      const Basis& generators, PointSource source) {
  Multiplicities points;
  for (const int m : generators.multiplicities) points.add(m);
  DegreeCounts counts;
  for (const std::int64_t degree : generators.grading.value().degrees) ++counts[degree];
  print_curves(
      out, format, field, generators,
      {{"summary", fmt::format("minimal generators of {} at {}, by degree: {}", to_string(points),
                               points_of_basis(field, generators, source), counts_text(counts))}});
}

void print_containment(Writer& out, bool as_json, const PointsInField& at, int symbolic_power,
                       int ordinary_power, const Basis& outside) {
  const GroundField& field = at.field;
  const bool contained = outside.curves.empty();
  const std::int64_t degree = contained ? 0 : outside.grading.value().degrees[0];
  if (as_json) {
    Json keys{{"symbolic_power", symbolic_power},
              {"ordinary_power", ordinary_power},
              {"contained", contained}};
    keys.update(field_keys(at));
    if (!contained) keys.update({{"degree", degree}, {"curve", polynomial(field, outside, 0)}});
    return print_curves_json(out, field, outside, keys);
  }
  out.line(fmt::format(
      "{}: at {}, the symbolic power I^({}) {} in I^{}{}",
      contained ? "CONTAINED" : "NOT CONTAINED", these_points(at), symbolic_power,
      contained ? "lies" : "does not lie", ordinary_power,
      contained ? "."
                : fmt::format(". The least degree in which that fails is {}, as this curve shows:",
                              degree)));
  if (!contained) out.line(polynomial(field, outside, 0));
}

}  // namespace hirz
