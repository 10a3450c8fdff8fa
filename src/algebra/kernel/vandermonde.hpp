// Evaluation and interpolation at the nodes first, first + 1, ..., as matrices.
#pragma once

#include <vector>

#include "algebra/field/prime_field.hpp"

namespace hirz {

// Row by row. The stride is even, and what it adds is zero.
struct Factors {
  std::size_t stride = 0;
  std::vector<Entry> entries;
};

// A row for each node, with its powers below `terms`.
Factors powers_of_nodes(const PrimeField& field, int first, std::size_t nodes, std::size_t terms);
// The inverse of that, for as many terms as nodes. They must be fewer than the prime.
Factors interpolation_at_nodes(const PrimeField& field, int first, std::size_t nodes);

}  // namespace hirz
