// The paper's i-matrix, entry by entry, and its rank by FLINT. It takes the cube of the order. It
// is the plain method that the tests compare the fast ones with, and that --method literal runs.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/random.hpp"
#include "geometry/diagram.hpp"

namespace hirz {

// 2^31 - 1: so large that bad luck is rare, and that small examples print as integers.
inline constexpr std::uint64_t literal_prime = 2147483647;

struct ResiduePoint {
  std::uint64_t x = 0;
  std::uint64_t y = 0;
  int multiplicity = 0;
};

struct LiteralMatrix {
  std::size_t rows = 0;
  std::size_t columns = 0;
  std::uint64_t prime = 0;
  std::vector<std::uint64_t> entries;  // row by row
};

// Monomials and derivatives are ordered as in the paper's example: 1, x, y, x^2, xy, y^2, ...
LiteralMatrix i_matrix(DiagramView diagram, std::span<const ResiduePoint> points,
                       std::uint64_t prime);
std::size_t flint_rank(const LiteralMatrix& matrix);

void require_literal_memory(double rows, double columns);
bool is_prime(std::uint64_t number);

// Whether one of the tries finds full rank at r random points of multiplicity m.
bool has_full_literal_rank(int m, std::int64_t r, DiagramView diagram, int tries, Random& random);

// The same for every r. Only the two r next to the size of the diagram need a matrix.
bool is_good_by_literal_ranks(int m, DiagramView diagram, int tries, Random& random);

}  // namespace hirz
