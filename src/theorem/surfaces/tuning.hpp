// The guesses and the numbers of the plan on surfaces that were found by experiment. None affects
// what is proved. A first guess is generous, since a failure costs as much as a success.
//
// To fit a guess again, run `hirz prove 2..24 --search-limit 1`: it names each claim whose first
// guess fails. To fit a time again, run `hirz prove 24 --out DIR`, and compare the seconds of each
// task in DIR/journal with its estimate.
//
// The first guesses, the groups and claim_seconds decide the names of the tasks and which shard
// gets which. Stored runs depend on them, so a change needs a new version of the run format. The
// shares decide only the order of the tasks and the estimate of the time left.
#pragma once

#include "theorem/sweep/claim.hpp"

namespace hirz::surface_tuning {

// From this n on, one core across the step from the height m+1 to m+2 should serve every b.
int first_large_n(int m);

// This n and b, and every large a.
Claim first_row(int m, int n, int b);
// This n and every large b. From first_large_n on, it is for n, n + c, n + 2c, ...
Claim first_window(int m, int n);
// A longer core. A window may give up its lowest b, and n, n + c, ... their first n.
Claim next_claim(int m, const Claim& failed);

// On one core, if the claim is tested alone.
double claim_seconds(int m, const Claim& claim);
// The time of the finite cases of one b, beside that of its claim.
inline constexpr double finite_share = 0.8;

// For prove --estimate.
double seconds_of_proof(int m);
double seconds_of_longest_task(int m);
double bytes_of_certificate(int m);

// What a task takes for its tails, its squares and its result. It is above what GNU time shows for
// the largest.
constexpr double bytes_beside_matrix(double m) {
  return 1e6 + 100 * m * m * m * m;
}

// Windows of one group and one b are swept together. The smallest n have the largest sets, and
// little in common.
constexpr int window_group(int m, int n) {
  return n < m / 3 + 5 ? -n - 1 : n / m;
}

// Fine batches divide the groups that take the longest: those for many n, and those whose first
// guess often fails.
int part_of_group(int m, const Claim& window);

// What a window adds to the time of its batch.
double seconds_in_batch(int m, const Claim& window);
// A batch of rows takes this share of the time of its first unit, for what all have in common. Then
// each unit is so many times as quick as it would be alone.
inline constexpr double common_share = 0.15;
inline constexpr double row_speedup = 200;

}  // namespace hirz::surface_tuning
