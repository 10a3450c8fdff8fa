// The guesses and the costs of the paper's plan, which were found by experiment for m up to 15.
// None affects what is proved. A first guess is generous, since a failure costs as much as a
// success.
//
// To fit a guess again, run `hirz prove 12 --plan paper --search-limit 1`: it names each family
// whose first guess fails. To fit a cost again, run it with `--out DIR`, and compare the seconds of
// each task in DIR/journal with its estimate. The guesses and the costs decide the names of the
// tasks and which shard gets which. Stored runs depend on them, so a change needs a new version of
// the run format.
#pragma once

#include "paper/plan/attempts.hpp"

namespace hirz {

Attempt first_setbign(int m);
Attempt first_setbignb(int m, int b);
// setpb for n = 1, setnb above.
Attempt first_for_surface(int m, int n);
// setpba for n = 0, setnba above.
Attempt first_for_row(int m, int n, int b);

// A smaller cut, or else a larger bound.
Attempt next_attempt(const Attempt& failed);

struct Cost {
  int parts = 1;       // the attempt is run as this many tasks
  double seconds = 0;  // of each part, roughly
  double bytes = 0;    // of each part, roughly
};
Cost estimate(const Attempt& attempt);
// Of attempts that share their tails.
Cost estimate(const std::vector<Attempt>& group);

// How many attempts with the tails of this one should be one task.
std::size_t largest_group(const Attempt& attempt);

// Of the task that settles one n and b for every a.
double row_seconds(int m, int n, int b);

}  // namespace hirz
