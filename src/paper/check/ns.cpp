// The rank for every r is read off the pivots of one elimination.
#include "paper/check/ns.hpp"

#include <algorithm>
#include <utility>

#include "algebra/elimination/interpolation_matrix.hpp"
#include "algebra/elimination/literal.hpp"
#include "algebra/elimination/recurrence.hpp"

namespace hirz {

std::vector<Pivot> rank_profile(int m, std::int64_t r, DiagramView diagram, const PrimeField& field,
                                Random& random) {
  const std::int64_t size = cells(diagram);
  // Each general point imposes at least one condition, until none is left to impose.
  const std::int64_t most = std::min(r, size);
  for (std::int64_t surplus = 4;; surplus *= 4) {
    const std::int64_t points = std::min(most, size / conditions(m) + surplus);
    require_pivot_memory(diagram, static_cast<double>(points * conditions(m)));
    const InterpolationMatrix interpolation(field, std::vector<int>(points, m),
                                            tallest_layer(diagram), random);
    std::vector<Pivot> pivots = pivot_columns(interpolation, diagram);
    if (points == most || std::ranges::count(pivots, no_pivot) == 0) return pivots;
  }
}

bool ns(const CheckOptions& options, std::int64_t r, DiagramView diagram, Random& random) {
  const std::int64_t columns = r * conditions(options.m);
  const std::int64_t size = cells(diagram);
  if (r == 0 || size == 0) return true;
  if (options.method == Method::literal)
    return has_full_literal_rank(options.m, r, diagram, options.tries, random);
  for (int attempt = 0; attempt < options.tries; ++attempt) {
    const auto pivots = rank_profile(options.m, r, diagram, field_for_try(attempt), random);
    if (std::cmp_equal(rank_of_leading(pivots, size, columns), std::min(size, columns)))
      return true;
  }
  return false;
}

}  // namespace hirz
