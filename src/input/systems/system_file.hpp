// A file of systems: one a line, or a table with named columns (docs/systems.md).
#pragma once

#include "input/systems/system_reader.hpp"

namespace hirz {

std::vector<TypedSystem> read_systems(std::string bytes, const SystemSource& source);

}  // namespace hirz
