// Many similar diagrams of r*c cells each. Such a diagram is good if its square matrix is regular.
#pragma once

#include <vector>

#include "algebra/generators.hpp"

namespace hirz {

// The indices of those that these points do not prove good, in order. What a group of diagrams has
// in common is eliminated once, and then the group is halved.
std::vector<std::size_t> unproved_squares(int m, const std::vector<RowSpans>& diagrams, int attempt,
                                          Random& random);

// The least rows that hold those of each diagram.
RowSpans envelope_rows(const std::vector<RowSpans>& diagrams);

}  // namespace hirz
