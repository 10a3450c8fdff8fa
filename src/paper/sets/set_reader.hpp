// Arguments that need the paper's families or its symbolic layers.
#pragma once

#include <string>
#include <string_view>

#include "paper/sets/family.hpp"

namespace hirz {

SymbolicDiagram parse_symbolic(std::string_view text, std::string_view source);

// A file, "-", or a family such as setbignb:51,8. A family needs m; pass 0 where there is none.
// `columns` is what --columns says of a file.
Product read_set(const std::string& argument, int m, std::string_view columns = {});

}  // namespace hirz
