// Pictures of a diagram and its successive reductions, for hirz draw.
#pragma once

#include <string>
#include <vector>

#include "geometry/diagram.hpp"

namespace hirz {

// The diagram and up to `most` reductions of it; none if m is 0. Refuses what is too large to draw.
std::vector<Diagram> drawing_frames(Diagram diagram, int m, std::int64_t most);

// In both, the cells that the next reduction removes are marked.
std::string draw_text(const std::vector<Diagram>& frames);
std::string draw_svg(const std::vector<Diagram>& frames);

}  // namespace hirz
