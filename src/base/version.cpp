// The number comes from CMakeLists.txt.
#include "base/version.hpp"

namespace hirz {

std::string program_version() {
  return "hirz " HIRZ_VERSION;
}

}  // namespace hirz
