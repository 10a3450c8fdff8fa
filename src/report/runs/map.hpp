// The picture of a proof on surfaces, for the HTML page.
#pragma once

#include <string>

#include "theorem/certificate.hpp"

namespace hirz {

// The (n,b) plane as SVG, coloured by the family that covers it, with the special systems marked.
std::string plan_map_svg(const Certificate& certificate);

}  // namespace hirz
