// A table of points with a header row. Errors do not name the place.
#pragma once

#include "input/points/point_text.hpp"
#include "input/text/table.hpp"
#include "input/text/unused_columns.hpp"

namespace hirz {

struct PointColumns {
  std::string_view header;
  std::vector<std::size_t>
      coordinates;  // none, if the heading is a title; one, if a cell has them all
  std::optional<std::size_t> multiplicity;
  UnusedColumns unused = {};
};

bool names_x_and_y(std::string_view heading);
// Whether it has a name for each cell of the row.
bool has_width_of(std::string_view heading, std::string_view row);

// Notes the columns that are not used, and refuses those that could change the points. `row` is the
// first below the heading.
PointColumns point_columns(std::string_view heading, std::string_view row, std::string_view source);

struct PointRow {
  PointText point;
  std::optional<std::string> multiplicity;
};
PointRow point_in_row(TextLine row, const PointColumns& columns);

}  // namespace hirz
