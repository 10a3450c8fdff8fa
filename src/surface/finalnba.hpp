// The paper's finalnba: the r for which a rank does not prove L_n(a,b; m^r) non-special.
#pragma once

#include <map>
#include <vector>

#include "algebra/one_diagram.hpp"

namespace hirz {

// For one a: each doubtful r, with the upper bound on the dimension that the ranks give.
using Doubts = std::map<std::int64_t, std::int64_t>;

// The doubts of every a from a_min to a_max, from one elimination: a smaller a is a prefix of rows.
std::vector<Doubts> row_doubts(int m, int n, int b, int a_min, int a_max, const Field& field,
                               Random& random);

// Keeps the r that both tries doubt, with the better bound.
void combine_doubts(Doubts& doubts, const Doubts& other);

std::vector<std::int64_t> finalnba(const CheckOptions& options, int n, int a, int b);

}  // namespace hirz
