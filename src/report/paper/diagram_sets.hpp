// Diagrams and sets on standard output, as text or JSON.
#pragma once

#include "base/files.hpp"
#include "base/stored_json.hpp"
#include "paper/sets/product.hpp"

namespace hirz {

Json to_json(DiagramView diagram);

// One diagram a line, sorted; or {"count", "diagrams"}. The set is streamed, never written out in
// memory. `except` is a sorted subset to leave out, and `head` holds JSON keys to print first.
void print_set(Writer& out, bool json, const DiagramSet& set, const DiagramList& except = {},
               Json head = Json::object());
// The same for a list. An empty one gets a note.
void print_list(Writer& out, bool json, DiagramList diagrams);

}  // namespace hirz
