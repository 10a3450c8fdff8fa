// The parameters that identify a run, as run.json holds them, and the result file of ch.
#pragma once

#include "base/stored_json.hpp"
#include "paper/check/ch.hpp"

namespace hirz {

inline constexpr std::string_view ch_result_format = "hirz-ch-result";
inline constexpr int ch_result_version = 1;

Json ch_parameters(const CheckOptions& options, const Product& set, Reductions reductions,
                   Shard shard);

}  // namespace hirz
