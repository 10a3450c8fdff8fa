// Step 5: the ranks that the claims need. A true claim fails only by bad luck, so what fails gets
// fresh points and a fresh prime a few times before it is rejected.
#pragma once

#include <optional>

#include "verify/generators.hpp"
#include "verify/tails.hpp"

namespace hirz::verify {

inline constexpr int tries_of_a_rank = 5;
// In the plane, these come first.
inline constexpr int cheap_tries = 3;

// Of layers whose first stands at x. Nothing, if they rise again after falling.
std::optional<Rows> rows_of(const Heights& layers, int x = 0);

// Each diagram has r*c cells. The indices of those that r points do not leave empty.
std::vector<std::size_t> unproved_squares(int m, const std::vector<Rows>& diagrams, bool on_axis,
                                          int tries, Random& random);

// Rejects a claim unless its set is good, or `sample` tails of it. Returns how many diagrams those
// are.
std::uint64_t check_sets(const Claims& claims, int sample, Random& random);

}  // namespace hirz::verify
