// A family as a batch file for the paper's programs (docs/batch.md).
#pragma once

#include <string>
#include <vector>

#include "paper/sets/family.hpp"

namespace hirz {

// The lines, in the paper's batch language, that build a family in the file "diag".
std::vector<std::string> batch_lines(const Family& family);

}  // namespace hirz
