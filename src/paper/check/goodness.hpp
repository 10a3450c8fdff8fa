// The paper's check: which diagrams of a set are good.
#pragma once

#include "paper/check/ns.hpp"
#include "paper/sets/product.hpp"

namespace hirz {

// The pairs that no try proved good, in order. Each try draws fresh points for the failures only.
std::vector<std::uint64_t> undecided_pairs(const CheckOptions& options, const Product& product,
                                           Random& random);

}  // namespace hirz
