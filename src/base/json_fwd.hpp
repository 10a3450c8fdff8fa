// The name of our JSON type, for headers. The library itself is slow to compile, so only a file
// that reads or builds JSON includes it, through base/stored_json.hpp.
#pragma once

#include <nlohmann/json_fwd.hpp>

namespace hirz {

// Keys keep the order in which they were set, so that a file is the same from run to run.
using Json = nlohmann::ordered_json;

}  // namespace hirz
