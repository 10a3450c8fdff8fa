// Finds the points in lists as algebra systems print them, and in the lines of a paper.
#pragma once

#include <optional>

#include "common/table.hpp"

namespace hirz {

struct PointText {
  std::vector<std::string> coordinates;  // none, for a random point
  std::size_t line = 0;
  std::optional<std::int64_t> index;  // of its name, as in P_3
};

bool is_random_word(std::string_view word);
// One point without its brackets. Errors do not name the place.
std::vector<std::string> split_coordinates(std::string_view text);
// Named points come in the order of their indices.
std::vector<PointText> points_in_lines(const std::vector<TextLine>& lines, std::string_view source);

}  // namespace hirz
