// For certificates of version 1: the ranks of the paper's families.
#pragma once

#include "verify/v1/families.hpp"

namespace hirz::verify {

// Every diagram has full rank at r and at r+1 points, where r = floor(#D / c). Returns their
// number.
std::uint64_t check_family(int m, const FamilyClaim& family, int sample, Random& random);

}  // namespace hirz::verify
