// The parameters that identify a run, as run.json holds them.
#pragma once

#include "check/ch.hpp"
#include "common/stored_json.hpp"
#include "proof/tasks.hpp"

namespace hirz {

Json prove_parameters(const ProofOptions& options, Shard shard);
Json ch_parameters(const CheckOptions& options, const Product& set, Reductions reductions,
                   Shard shard);

ProofOptions proof_options_of(const Json& parameters);
Shard shard_of(const Json& parameters);

}  // namespace hirz
