// The name and version of the program, as stored files and --version give them.
#pragma once

#include <string>

namespace hirz {

// "hirz 1.0.0".
std::string program_version();

}  // namespace hirz
