// The ladders of parameters. Any failed_tries that passes is valid, so nothing here affects
// soundness: the first failed_tries is an estimate that usually passes, since a failure costs as
// much as a success.
#pragma once

#include "paper/sets/family.hpp"
#include "theorem/certificate.hpp"

namespace hirz {

struct Attempt {
  Family family;
  Cut cut;
  int failed_tries = 0;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& family& cut& failed_tries;
  }
};

// To and from an entry of a certificate. The second refuses parameters outside their range.
GoodFamily good_family(const Attempt& attempt);
Family family_of(int m, const GoodFamily& good);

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

}  // namespace hirz
