// The search goes through its lists in order, so only the ideals of the last one are kept.
#include "algebra/elimination/case_ranks.hpp"

#include <algorithm>

#include "algebra/elimination/literal.hpp"
#include "algebra/elimination/lost_cells.hpp"

namespace hirz {

CaseRanks::CaseRanks(const PrimeField& field, int first_multiplicity, Random random, Method method)
    : points_(field, first_multiplicity, random),
      method_(method),
      imposed_{first_multiplicity},
      ideals_{FatPointIdeal(points_)} {}

std::vector<Losses> CaseRanks::failures(std::span<const int> list, DiagramGroup& group) {
  if (method_ == Method::literal) return literal_failures(list, group);
  return diagrams_with_curves(points_.field(), ideal_of(list), group);
}

const FatPointIdeal& CaseRanks::ideal_of(std::span<const int> list) {
  std::size_t point = std::ranges::mismatch(list, imposed_).in1 - list.begin();
  if (point == list.size()) return ideals_[point - 1];
  // A point that only gains multiplicity keeps the conditions that it has.
  int order = point < imposed_.size() && imposed_[point] < list[point] ? imposed_[point] : 0;
  for (; point < list.size(); ++point, order = 0) {
    if (point == ideals_.size()) ideals_.emplace_back(points_);
    if (order == 0) ideals_[point] = ideals_[point - 1];
    for (; order < list[point]; ++order) ideals_[point].impose(point, order);
  }
  imposed_.assign(list.begin(), list.end());
  return ideals_[list.size() - 1];
}

// A diagram has x^u y^v where the plane has x^(u-v) y^v. So the point (x,y) becomes (x,y/x), and
// the origin takes away the first layers.
std::vector<Losses> CaseRanks::literal_failures(std::span<const int> list,
                                                const DiagramGroup& group) {
  const PrimeField& field = points_.field();
  const auto residue = [&](Entry value) -> std::uint64_t {
    return value < 0 ? value + field.prime() : value;
  };
  std::vector<ResiduePoint> points;
  for (std::size_t i = 1; i < list.size(); ++i) {
    points.push_back({residue(points_.x(i)),
                      residue(field.product(points_.y(i), field.inverse(points_.x(i)))), list[i]});
  }
  std::vector<Losses> failed;
  for (const Losses& losses : group.losses) {
    Diagram diagram = diagram_with_losses(group.layers, losses);
    std::fill_n(diagram.begin(), std::min(list[0], group.layers), 0);
    const LiteralMatrix matrix = i_matrix(diagram, points, field.prime());
    if (flint_rank(matrix) < matrix.rows) failed.push_back(losses);
  }
  return failed;
}

}  // namespace hirz
