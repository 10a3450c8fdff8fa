// Step 1: the families and the finite cases leave no (n,a,b) with b >= m+2 uncovered.
#pragma once

#include "verify/claims.hpp"

namespace hirz::verify {

// Also rejects a family whose parameters are outside the range in which its set covers anything.
void check_coverage(const Claims& claims);

}  // namespace hirz::verify
