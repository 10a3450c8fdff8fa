// A column is judged by its name.
#include "input/points/point_columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/join.hpp"
#include "base/pattern.hpp"
#include "input/points/point_list.hpp"

namespace hirz {

PointColumns point_columns(std::string_view heading, std::string_view source) {
  std::vector<std::string> names;
  for (const std::string_view cell : split_cells(heading, delimiter_of(heading)))
    names.push_back(cell_name(cell));
  PointColumns columns{heading, {}, {}};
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
  static const Pattern multiplicity(R"((m|mult\.?|multiplicity|multiplicities)(_?\{?i\}?)?)");
  static const Pattern doubtful(R"(^\\?([a-hk-mq-z]|mu|μ)([^a-z].*)?$|mult|order|weight|coord)");
  std::vector<std::string> unused;
  for (std::size_t place = 0; place < names.size(); ++place) {
    const std::string& name = names[place];
    if (std::ranges::count(columns.coordinates, place) > 0) continue;
    if (!columns.multiplicity && multiplicity.matches(name)) {
      columns.multiplicity = place;
    } else if (doubtful.occurs_in(name)) {
      fail(Exit::bad_input,
           "the column '{}' may change the points, but hirz knows only x, y, z and m; if it is "
           "only a remark, call it note",
           printable(name));
    } else {
      unused.push_back(name.empty() ? "one without a name" : '\'' + printable(name) + '\'');
    }
  }
  if (!unused.empty())
    note(fmt::format("{}: these columns are not used: {}", source, join(unused, ", ")));
  return columns;
}

PointRow point_in_row(TextLine row, const PointColumns& columns) {
  const char delimiter = delimiter_of(columns.header);
  const auto cells = split_cells(row.text, delimiter);
  PointRow found{{{}, ',', row.number}, {}};
  if (cells.size() == 1 && is_random_word(cells[0]) && !columns.multiplicity) return found;
  if (cells.size() != split_cells(columns.header, delimiter).size())
    fail(Exit::bad_input, "the row and the header have different numbers of cells");
  if (columns.multiplicity) found.multiplicity = cells[*columns.multiplicity];
  std::vector<std::string>& coordinates = found.point.coordinates;
  for (const std::size_t place : columns.coordinates) coordinates.emplace_back(cells[place]);
  if (coordinates.size() == 1) {
    const PointList list = points_in_lines({{coordinates[0], row.number}}, "its cell");
    if (list.points.size() != 1 || list.multiplicities)
      fail(Exit::bad_input, "expected one point in the row");
    return {list.points[0], found.multiplicity};
  }
  const auto is_open = [](const std::string& word) {
    return cell_name(word).empty() || is_random_word(word);
  };
  // In a table, None and null are missing values.
  if (!cell_name(coordinates[0]).starts_with('n') && is_random_word(coordinates[0]) &&
      std::ranges::all_of(coordinates, is_open))
    coordinates.clear();
  return found;
}

}  // namespace hirz
