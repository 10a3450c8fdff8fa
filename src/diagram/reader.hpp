// Diagrams and sets as people write them (docs/input.md). `source` names the place in errors.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "diagram/family.hpp"

namespace hirz {

Diagram parse_diagram(std::string_view text, std::string_view source, std::size_t line = 0);
SymbolicDiagram parse_symbolic(std::string_view text, std::string_view source);

// One diagram a line. The result is sorted.
DiagramList parse_diagrams(std::string bytes, std::string_view source);

// A file, "-", or a family such as setbignb:51,8. A family needs m; pass 0 where there is none.
Product read_set(const std::string& argument, int m);

}  // namespace hirz
