// The sets that prove tests: a part of a family, after the reductions of its cut.
#pragma once

#include <functional>
#include <optional>

#include "paper/plan/attempts.hpp"

namespace hirz {

// Whether the right tails of both come from one symbolic diagram.
bool share_tails(const Attempt& a, const Attempt& b);

// Gives `accept` the set of each attempt in turn. Several attempts must share their tails, which
// are enumerated once. Returns false if the tails have a hole, or as soon as a set is refused.
bool all_cut_products(const std::vector<Attempt>& attempts, TailsPart part,
                      const std::function<bool(Product)>& accept);

}  // namespace hirz
