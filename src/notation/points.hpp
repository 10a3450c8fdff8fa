// The user's own points.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "algebra/ground_field.hpp"
#include "common/scanner.hpp"

namespace hirz {

// (x, y) of the affine chart, or in the plane the point (x : 1 : 0) or (1 : 0 : 0).
struct ChartPoint {
  Number x;
  Number y;
  bool at_infinity = false;
};

struct PointFile {
  std::string source;
  std::vector<std::optional<ChartPoint>> points;  // nothing, for a random one
  std::vector<std::size_t> lines;
  std::vector<Repeat> multiplicities;     // one for each point, if the table has that column
  std::size_t first_projective_line = 0;  // with three coordinates, if there is one
};

// Refuses a point that is given twice.
PointFile read_points(std::string bytes, std::string_view source, const GroundField& field);

}  // namespace hirz
