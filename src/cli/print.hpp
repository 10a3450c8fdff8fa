// Diagrams and sets on standard output, as text or JSON.
#pragma once

#include "cli/command.hpp"

namespace hirz {

Json to_json(DiagramView diagram);

// One diagram a line, sorted; or {"count", "diagrams"}. The set is streamed, never written out in
// memory. `except` is a sorted subset to leave out, and `head` holds JSON keys to print first.
void print_set(Writer& out, bool json, const DiagramSet& set, const DiagramList& except = {},
               Json head = Json::object());
Exit print_list(const Arguments& arguments, Context& context, DiagramList diagrams);

}  // namespace hirz
