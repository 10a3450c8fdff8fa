// The user's own points.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "common/scanner.hpp"

namespace hirz {

// (x, y) of the affine chart, or in the plane the point (x : y : 0). Modulo a prime, residues.
struct ChartPoint {
  mpq_class x;
  mpq_class y;
  bool at_infinity = false;
};

// A point a line: x,y or x:y:z, or the word "random". Refuses a point that is given twice.
using GivenPoints = std::vector<std::optional<ChartPoint>>;
struct PointFile {
  GivenPoints points;
  std::vector<Repeat> multiplicities;  // one for each point, if the table has that column
};
PointFile read_points(std::string bytes, std::string_view source, std::uint64_t prime, bool plane);

}  // namespace hirz
