// Finds the points in lists and matrices as algebra systems print them, and in the lines of a
// paper.
#pragma once

#include "input/points/point_text.hpp"
#include "input/text/table.hpp"

namespace hirz {

struct PointList {
  std::vector<PointText> points;
  std::optional<PointText> multiplicities;  // from a list such as mults = {2,2,1}
  // The ring that a matrix names, as in matrix(GF(7), ...), with its line.
  std::vector<std::pair<std::string, std::size_t>> rings;
  // Not empty if a name suggests that some of this is no point.
  std::string doubt_on_count;
};

// Points of one name come in the order of their indices. Notes say how a matrix was read.
PointList points_in_lines(const std::vector<TextLine>& lines, std::string_view source);

}  // namespace hirz
