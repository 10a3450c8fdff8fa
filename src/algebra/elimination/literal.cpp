// The derivatives of the powers of x and of y come from two small tables for each point.
#include "algebra/elimination/literal.hpp"

#include <flint/nmod.h>
#include <flint/nmod_mat.h>
#include <flint/ulong_extras.h>
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/limits.hpp"

namespace hirz {
namespace {

// table[order][exponent] is the derivative of that order of t^exponent, at t = value.
std::vector<std::vector<ulong>> derivatives(ulong value, int orders, std::size_t exponents,
                                            nmod_t modulus) {
  std::vector<std::vector<ulong>> table(orders, std::vector<ulong>(exponents));
  for (std::size_t e = 0; e < exponents; ++e) {
    table[0][e] = e == 0 ? 1 : nmod_mul(table[0][e - 1], value % modulus.n, modulus);
    for (int order = 1; order < orders && e > 0; ++order) {
      table[order][e] = nmod_mul(table[order - 1][e - 1], e % modulus.n, modulus);
    }
  }
  return table;
}

}  // namespace

void require_literal_memory(double rows, double columns) {
  // Our entries, FLINT's copy of them, and the copy that it eliminates.
  require_memory(3 * sizeof(ulong) * rows * std::max(columns, 1.0),
                 fmt::format("a {:.0f} x {:.0f} matrix", rows, columns));
}

LiteralMatrix i_matrix(DiagramView diagram, std::span<const ResiduePoint> points,
                       std::uint64_t prime) {
  LiteralMatrix matrix{static_cast<std::size_t>(cells(diagram)), 0, prime, {}};
  for (const ResiduePoint& point : points) matrix.columns += conditions(point.multiplicity);
  require_literal_memory(static_cast<double>(matrix.rows), static_cast<double>(matrix.columns));
  matrix.entries.resize(matrix.rows * matrix.columns);

  std::vector<std::pair<std::size_t, std::size_t>> degree_and_y;
  for (std::size_t x = 0; x < diagram.size(); ++x) {
    for (std::size_t y = 0; y < diagram[x]; ++y) degree_and_y.emplace_back(x + y, y);
  }
  std::ranges::sort(degree_and_y);

  nmod_t modulus;
  nmod_init(&modulus, prime);
  std::size_t first_column = 0;
  for (const ResiduePoint& point : points) {
    const auto by_x = derivatives(point.x, point.multiplicity, diagram.size(), modulus);
    const auto by_y = derivatives(point.y, point.multiplicity, tallest_layer(diagram), modulus);
    for (std::size_t row = 0; row < matrix.rows; ++row) {
      const auto [degree, y] = degree_and_y[row];
      std::size_t place = row * matrix.columns + first_column;
      for (int order = 0; order < point.multiplicity; ++order) {
        for (int dy = 0; dy <= order; ++dy) {
          matrix.entries[place++] = nmod_mul(by_x[order - dy][degree - y], by_y[dy][y], modulus);
        }
      }
    }
    first_column += conditions(point.multiplicity);
  }
  return matrix;
}

std::size_t flint_rank(const LiteralMatrix& matrix) {
  if (matrix.entries.empty()) return 0;
  nmod_mat_t copy;
  nmod_mat_init(copy, static_cast<slong>(matrix.rows), static_cast<slong>(matrix.columns),
                matrix.prime);
  for (std::size_t row = 0; row < matrix.rows; ++row)
    std::copy_n(&matrix.entries[row * matrix.columns], matrix.columns,
                &nmod_mat_entry(copy, row, 0));
  const slong rank = nmod_mat_rank(copy);
  nmod_mat_clear(copy);
  return rank;
}

bool is_prime(std::uint64_t number) {
  return n_is_prime(number) != 0;
}

bool has_full_literal_rank(int m, std::int64_t r, DiagramView diagram, int tries, Random& random) {
  const std::int64_t size = cells(diagram);
  if (r == 0 || size == 0) return true;
  require_literal_memory(static_cast<double>(size), static_cast<double>(r * conditions(m)));
  std::vector<ResiduePoint> points(r);
  for (int attempt = 0; attempt < tries; ++attempt) {
    for (ResiduePoint& point : points)
      point = {random.below(literal_prime), random.below(literal_prime), m};
    if (std::cmp_equal(flint_rank(i_matrix(diagram, points, literal_prime)),
                       std::min(size, r * conditions(m))))
      return true;
  }
  return false;
}

bool is_good_by_literal_ranks(int m, DiagramView diagram, int tries, Random& random) {
  const std::int64_t r = cells(diagram) / conditions(m);
  return has_full_literal_rank(m, r, diagram, tries, random) &&
         has_full_literal_rank(m, r + 1, diagram, tries, random);
}

}  // namespace hirz
