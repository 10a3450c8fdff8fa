// What a reader made of a text, as a string that tests can compare.
#pragma once

#include "input/points/point_file.hpp"

namespace hirz::test {

// "1,2 0,1,0 inf,3 random m2 m1 ": the points, and then any multiplicities.
inline std::string points_in(const std::string& text, const GroundField& field) {
  const PointFile file = read_points(text, "file", field);
  std::string found;
  for (const std::optional<ChartPoint>& point : file.points) {
    found += !point ? "random "
                    : (point->x_infinite ? "inf" : file.field.text_of(point->x)) + ',' +
                          (point->y_infinite ? "inf" : file.field.text_of(point->y)) +
                          (point->at_infinity ? ",0 " : " ");
  }
  for (const Repeat& repeat : file.multiplicities)
    found += 'm' + std::to_string(repeat.value) + ' ';
  return found;
}

}  // namespace hirz::test
