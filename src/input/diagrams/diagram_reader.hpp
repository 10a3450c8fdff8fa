// Diagrams and sets as people write them (docs/input.md). `source` names the place in errors.
#pragma once

#include <string>
#include <string_view>

#include "geometry/diagram_list.hpp"
#include "input/text/scanner.hpp"

namespace hirz {

// With `unknowns`, layers x may follow, and are counted there.
Diagram scan_diagram(Scanner scanner, int* unknowns = nullptr);
Diagram parse_diagram(std::string_view text, std::string_view source, std::size_t line = 0);

// One diagram a line, a table, lists of lists, or our own JSON. The result is sorted.
// `columns` is the text of --columns.
DiagramList parse_diagrams(std::string bytes, std::string_view source,
                           std::string_view columns = {});

}  // namespace hirz
