// Step 5: the ranks that the claims need. Each function returns a complaint, or "" if there is
// none.
#pragma once

#include "verify/sets.hpp"

namespace hirz::verify {

// Every diagram has full rank at r and at r+1 points, where r = floor(#D / c). Adds to `count`.
std::string check_set(int m, const Sides& sides, Random& random, std::uint64_t& count);

// For each a and every r, the rank gives the expected dimension, or the listed one.
std::string check_finite(int m, const FiniteClaim& cases, const std::vector<SpecialClaim>& special,
                         Random& random);

}  // namespace hirz::verify
