// What prove --estimate prints.
#pragma once

#include <string>

#include "base/json_fwd.hpp"
#include "runs/estimate.hpp"

namespace hirz {

// `command` is the run, as in "prove 2..36".
std::string estimate_text(const std::string& command, const RunEstimate& estimate);
Json estimate_json(const std::string& command, const RunEstimate& estimate);

}  // namespace hirz
