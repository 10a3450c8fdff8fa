// A column is judged by its name.
#include "input/points/point_columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/pattern.hpp"
#include "input/points/point_list.hpp"

namespace hirz {

namespace {

constexpr std::string_view point_column_advice =
    "It knows x, y, z, and m for the multiplicity; if the column is only a remark, call it note";

std::vector<std::string> column_names(std::string_view heading) {
  std::vector<std::string> names;
  for (const std::string_view cell : split_cells(heading, delimiter_of(heading)))
    names.push_back(cell_name(cell));
  return names;
}

}  // namespace

bool names_x_and_y(std::string_view heading) {
  const std::vector<std::string> names = column_names(heading);
  return std::ranges::count(names, "x") == 1 && std::ranges::count(names, "y") == 1;
}

bool has_width_of(std::string_view heading, std::string_view row) {
  const char delimiter = delimiter_of(heading);
  const std::size_t width = split_cells(row, delimiter).size();
  return width > 1 && delimiter == delimiter_of(row) && width == column_names(heading).size();
}

PointColumns point_columns(std::string_view heading, std::string_view row,
                           std::string_view source) {
  const std::vector<std::string> names = column_names(heading);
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
    if (delimiter_of(heading) == ' ' ? has_width_of(heading, row) : !names[1].empty())
      fail(Exit::bad_input,
           "a header must name the columns x and y, and perhaps z; put # before a title");
    return {};
  }
  static const Pattern multiplicity(R"((m|mult\.?|multiplicity|multiplicities)(_?\{?i\}?)?)");
  static const Pattern doubtful(R"(^\\?([a-hk-mq-z]|mu|μ)([^a-z].*)?$|mult|order|weight|coord)");
  for (std::size_t place = 0; place < names.size(); ++place) {
    const std::string& name = names[place];
    if (std::ranges::count(columns.coordinates, place) > 0) continue;
    if (!columns.multiplicity && multiplicity.matches(name)) {
      columns.multiplicity = place;
    } else if (doubtful.occurs_in(name)) {
      fail(Exit::bad_input, "the column '{}' may change the points, but hirz does not know it. {}",
           printable(name), point_column_advice);
    } else {
      columns.unused.add(place, name, names_a_remark(name) || name == "i" || name == "point");
    }
  }
  columns.unused.note_names(source);
  return columns;
}

PointRow point_in_row(TextLine row, const PointColumns& columns) {
  const char delimiter = delimiter_of(columns.header);
  const auto cells = split_cells(row.text, delimiter);
  PointRow found{{{}, ',', row.number}, {}};
  if (cells.size() == 1 && is_random_word(cells[0]) && !columns.multiplicity) return found;
  if (cells.size() != split_cells(columns.header, delimiter).size())
    fail(Exit::bad_input, "the row and the header have different numbers of cells");
  columns.unused.require_no_digit(cells, point_column_advice);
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
