#include "notation/points.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <regex>
#include <utility>

#include "common/error.hpp"
#include "common/files.hpp"
#include "common/limits.hpp"
#include "common/pasted_table.hpp"
#include "common/table.hpp"
#include "notation/expression.hpp"
#include "notation/point_list.hpp"

namespace hirz {
namespace {

struct PointColumns {
  std::vector<std::size_t>
      coordinates;  // none, if the heading is a title; one, if a cell has them all
  std::optional<std::size_t> multiplicity;
};

PointColumns point_columns(std::string_view heading, std::string_view source) {
  std::vector<std::string> names;
  for (const std::string_view cell : split_cells(heading, delimiter_of(heading)))
    names.push_back(cell_name(cell));
  PointColumns columns;
  for (const char* name : {"x", "y", "z"}) {
    if (std::ranges::count(names, name) != 1) break;
    columns.coordinates.push_back(std::ranges::find(names, name) - names.begin());
  }
  if (columns.coordinates.size() < 2) columns.coordinates.clear();
  for (const char* name : {"coordinates", "point"}) {
    if (columns.coordinates.empty() && names.size() > 1 && std::ranges::count(names, name) == 1 &&
        delimiter_of(heading) != ' ')
      columns.coordinates.push_back(std::ranges::find(names, name) - names.begin());
  }
  if (columns.coordinates.empty()) {
    if (delimiter_of(heading) != ' ' && !names[1].empty())
      fail(Exit::bad_input, "a header must name the columns x and y, and perhaps z");
    return {};
  }
  static const std::regex multiplicity(R"((m|mult\.?|multiplicity|multiplicities)(_?\{?i\}?)?)");
  static const std::regex doubtful(R"(^\\?([a-hk-mq-z]|mu|μ)([^a-z].*)?$|mult|order|weight|coord)");
  std::vector<std::string> unused;
  for (std::size_t place = 0; place < names.size(); ++place) {
    const std::string& name = names[place];
    if (std::ranges::count(columns.coordinates, place) > 0) continue;
    if (!columns.multiplicity && std::regex_match(name, multiplicity)) {
      columns.multiplicity = place;
    } else if (std::regex_search(name, doubtful)) {
      fail(Exit::bad_input,
           "the column '{}' may change the points, but hirz knows only x, y, z and m; if it is "
           "only a remark, call it note",
           printable(name));
    } else {
      unused.push_back(name.empty() ? "one without a name" : '\'' + printable(name) + '\'');
    }
  }
  if (!unused.empty())
    note(fmt::format("{}: these columns are not used: {}", source, fmt::join(unused, ", ")));
  return columns;
}

ChartPoint chart_point(const std::vector<std::string>& words, const GroundField& field) {
  if (words.size() != 2 && words.size() != 3)
    fail(Exit::bad_input, "expected x,y or x:y:z, or the word random");
  std::vector<Number> values(3, Number{1});
  for (std::size_t i = 0; i < words.size(); ++i) values[i] = parse_number(words[i], field);
  // The last coordinate that is not zero becomes 1.
  const std::optional<Number> scale =
      field.inverse(values[!values[2].empty() ? 2 : (!values[1].empty() ? 1 : 0)]);
  if (!scale) fail(Exit::bad_input, "0:0:0 is not a point");
  return {field.product(values[0], *scale), field.product(values[1], *scale), values[2].empty()};
}

template <class Work>
auto at_line(std::string_view source, std::size_t line, const Work& work) {
  try {
    return work();
  } catch (const Error& error) {
    fail(error.code(), "{}, line {}: {}", source, line, error.what());
  }
}

PointText point_in_row(TextLine row, std::string_view header, const PointColumns& columns,
                       PointFile& file) {
  const auto cells = split_cells(row.text, delimiter_of(header));
  PointText point{{}, row.number, {}};
  if (cells.size() == 1 && is_random_word(cells[0]) && !columns.multiplicity) return point;
  if (cells.size() != split_cells(header, delimiter_of(header)).size())
    fail(Exit::bad_input, "the row and the header have different numbers of cells");
  if (columns.multiplicity) {
    std::string m = cell_name(cells[*columns.multiplicity]);
    if (m.ends_with(".0")) m.resize(m.size() - 2);
    file.multiplicities.push_back(
        {parse_integer(m, "the multiplicity", 0, limits::multiplicity), 1});
  }
  for (const std::size_t place : columns.coordinates) point.coordinates.emplace_back(cells[place]);
  if (columns.coordinates.size() == 1) {
    const std::vector<PointText> found =
        points_in_lines({{point.coordinates[0], row.number}}, "its cell");
    if (found.size() != 1) fail(Exit::bad_input, "expected one point in the row");
    return found[0];
  }
  const auto is_open = [](const std::string& word) {
    return cell_name(word).empty() || is_random_word(word);
  };
  // In a table, None and null are missing values.
  if (cell_name(point.coordinates[0]).starts_with('n') || !is_random_word(point.coordinates[0]))
    return point;
  if (std::ranges::all_of(point.coordinates, is_open)) point.coordinates.clear();
  return point;
}

// A point may start with the field's letter.
bool is_title_of_points(std::string_view line, const GroundField& field) {
  if (is_random_word(split_cells(line, delimiter_of(line))[0]) || !is_heading(line) ||
      line.find(":=") != std::string_view::npos)
    return false;
  try {
    chart_point(split_coordinates(line), field);
    return false;
  } catch (const Error&) {
    // Nor is a point with a slip in it a title.
    return std::ranges::count(line, ':') != 2;
  }
}

}  // namespace

PointFile read_points(std::string bytes, std::string_view source, const GroundField& field) {
  const std::string text = table_text(std::move(bytes), source);
  PointColumns columns;
  std::string_view header;
  const auto start = [&](const std::vector<TextLine>& headings, TextLine /*first*/) {
    if (headings.empty()) return;
    header = headings.back().text;
    columns =
        at_line(source, headings.back().number, [&] { return point_columns(header, source); });
  };
  std::vector<TextLine> lines;
  for_each_record(
      text, source, [&](std::string_view line) { return is_title_of_points(line, field); }, start,
      [&](std::string_view line, std::size_t number) {
        lines.push_back({line, number});
      });
  PointFile file{std::string(source), {}, {}, {}};
  std::vector<PointText> found;
  if (columns.coordinates.empty()) found = points_in_lines(std::exchange(lines, {}), source);
  for (const TextLine row : lines)
    found.push_back(
        at_line(source, row.number, [&] { return point_in_row(row, header, columns, file); }));
  require_range("the number of points in " + file.source, std::ssize(found), 0,
                limits::given_conditions);

  std::map<std::tuple<Number, Number, bool>, std::size_t> line_of;
  for (const PointText& typed : found) {
    file.lines.push_back(typed.line);
    std::optional<ChartPoint>& point = file.points.emplace_back();
    if (typed.coordinates.empty()) continue;
    if (typed.coordinates.size() == 3 && file.first_projective_line == 0)
      file.first_projective_line = typed.line;
    at_line(source, typed.line, [&] {
      point = chart_point(typed.coordinates, field);
      const auto [earlier, is_new] =
          line_of.emplace(std::tuple(point->x, point->y, point->at_infinity), typed.line);
      if (!is_new) fail(Exit::bad_input, "this is the point of line {} again", earlier->second);
    });
  }
  return file;
}

}  // namespace hirz
