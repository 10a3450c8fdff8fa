// Many similar diagrams of r*c cells each. Such a diagram is good if its square matrix is regular.
#pragma once

#include <vector>

#include "algebra/elimination/generators.hpp"

namespace hirz {

// The indices of those that these points do not prove good, in order. What a group of diagrams has
// in common is eliminated once, and then the group is halved. They may differ freely in length, but
// their rows should start near the same x, and end about as far before the diagram does.
std::vector<std::size_t> unproved_squares(int m, const std::vector<MonomialSpace>& diagrams,
                                          const GeneratorOptions& options, Random& random);

}  // namespace hirz
