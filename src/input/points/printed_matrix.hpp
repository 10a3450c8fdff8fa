// Matrices that are drawn and not typed: between Macaulay2's bars, or in LaTeX's pmatrix.
#pragma once

#include <string>
#include <vector>

#include "input/text/table.hpp"

namespace hirz {

// The plain text of each line, with such a matrix spelled in brackets. A line is left empty if it
// only belongs to the layout: a rule, the type of a value, or the start of an environment.
std::vector<std::string> lines_with_brackets(const std::vector<TextLine>& lines,
                                             std::string_view source);

}  // namespace hirz
