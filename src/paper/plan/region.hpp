// The systems that a good family proves non-special (docs/paper-plan.md).
#pragma once

#include <limits>
#include <string>

#include "paper/sets/family.hpp"

namespace hirz {

inline constexpr int unbounded = std::numeric_limits<int>::max();

// On F_0 only a >= b is meant; the rest follows by symmetry.
struct Region {
  int n_min = 0;
  int n_max = 0;
  int b_min = 0;
  int b_max = 0;
  int a_min = 0;
};

Region region(const Family& family);

// The least b that setbign or setbign23 covers.
int first_tall_b(int m);

// "n>=2, a>=0, b>=5".
std::string to_string(const Region& region);

}  // namespace hirz
