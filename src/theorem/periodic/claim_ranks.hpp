// Whether every diagram of a claim's set is good. Claims with cores of one height share an
// elimination, whatever their n.
#pragma once

#include <span>

#include "theorem/options.hpp"

namespace hirz {

std::vector<bool> claims_hold(const ProofOptions& options, std::span<const Claim> claims,
                              Random& random);

}  // namespace hirz
