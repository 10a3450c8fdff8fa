#include "algebra/one_diagram.hpp"

#include <algorithm>
#include <utility>

#include "algebra/interpolation.hpp"
#include "algebra/literal.hpp"
#include "algebra/recurrence.hpp"

namespace hirz {
namespace {

bool has_full_rank_literal(int m, std::int64_t r, DiagramView diagram, Random& random) {
  const std::int64_t size = cells(diagram);
  require_literal_memory(static_cast<double>(size), static_cast<double>(r * conditions(m)));
  std::vector<FatPoint> points(r);
  for (FatPoint& point : points)
    point = {random.below(literal_prime), random.below(literal_prime), m};
  return std::cmp_equal(flint_rank(i_matrix(diagram, points, literal_prime)),
                        std::min(size, r * conditions(m)));
}

}  // namespace

std::vector<Pivot> rank_profile(int m, std::int64_t r, DiagramView diagram, const Field& field,
                                Random& random) {
  const std::int64_t size = cells(diagram);
  // Each general point imposes at least one condition, until none is left to impose.
  const std::int64_t most = std::min(r, size);
  for (std::int64_t surplus = 4;; surplus *= 4) {
    const std::int64_t points = std::min(most, size / conditions(m) + surplus);
    require_pivot_memory(diagram, static_cast<double>(points * conditions(m)));
    const Interpolation interpolation(field, std::vector<int>(points, m), tallest_layer(diagram),
                                      random);
    std::vector<Pivot> pivots = pivot_columns(interpolation, diagram);
    if (points == most || std::ranges::count(pivots, no_pivot) == 0) return pivots;
  }
}

bool ns(const CheckOptions& options, std::int64_t r, DiagramView diagram, Random& random) {
  const std::int64_t columns = r * conditions(options.m);
  const std::int64_t size = cells(diagram);
  if (r == 0 || size == 0) return true;
  for (int attempt = 0; attempt < options.tries; ++attempt) {
    if (options.method == Method::literal) {
      if (has_full_rank_literal(options.m, r, diagram, random)) return true;
      continue;
    }
    const auto pivots = rank_profile(options.m, r, diagram, field_for_try(attempt), random);
    if (std::cmp_equal(rank_of_leading(pivots, size, columns), std::min(size, columns)))
      return true;
  }
  return false;
}

std::vector<std::uint64_t> undecided_literal(const CheckOptions& options, const Product& product,
                                             Random& random) {
  std::vector<std::uint64_t> undecided;
  for (std::uint64_t pair = 0; pair < product.pairs(); ++pair) {
    const Diagram diagram = product.diagram(pair);
    const std::int64_t r = cells(diagram) / conditions(options.m);
    if (!ns(options, r, diagram, random) || !ns(options, r + 1, diagram, random)) {
      undecided.push_back(pair);
    }
  }
  return undecided;
}

double elimination_seconds(double order) {
  return order * order * (order / 3.5e11 + 1e-9);
}

}  // namespace hirz
