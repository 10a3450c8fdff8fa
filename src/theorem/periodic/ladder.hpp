// The guesses of the periodic plan. Any claim that passes is valid, so nothing here affects
// soundness. The first guess is generous, since a failure costs as much as a success.
#pragma once

#include "theorem/sweep/claim.hpp"

namespace hirz {

// From this n on, one core across the step from m+1 to m+2 should serve every b.
int first_large_n(int m);

// This n and b, and every large a.
Claim first_row(int m, int n, int b);
// This n and every large b. From first_large_n on, it is for n, n + c, n + 2c, ...
Claim first_window(int m, int n);
Claim first_plane_window(int m);

// A longer core. A window may give up its lowest b, and n, n + c, ... their first n.
Claim next_claim(int m, const Claim& failed, bool plane);

struct ClaimCost {
  double seconds = 0;
  double bytes = 0;
};
// Of the claim's task, roughly.
ClaimCost estimate(int m, const Claim& claim, bool plane);

}  // namespace hirz
