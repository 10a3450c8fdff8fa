// The special plane systems L(d; m^r) that (-1)-curves explain. The conjecture of Segre, Harbourne,
// Gimigliano and Hirschowitz says that there are no others. No proof uses this list.
#pragma once

#include <cstdint>

namespace hirz {

constexpr bool classically_special(std::int64_t d, std::int64_t m, std::int64_t r) {
  return (r == 2 && m <= d && d <= 2 * m - 2) || (r == 3 && 3 * m <= 2 * d && d <= 2 * m - 2) ||
         (r == 5 && 2 * m <= d && 2 * d <= 5 * m - 2) ||
         (r == 6 && 12 * m <= 5 * d && 2 * d <= 5 * m - 2) ||
         (r == 7 && 21 * m <= 8 * d && 3 * d <= 8 * m - 2) ||
         (r == 8 && 48 * m <= 17 * d && 6 * d <= 17 * m - 2);
}

}  // namespace hirz
