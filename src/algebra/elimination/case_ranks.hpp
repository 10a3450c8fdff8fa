// Tests the cases of the search for mixed multiplicities (docs/mixed.md). A case is a list of
// multiplicities, and an admissible diagram with as many cells as the list has conditions. It
// fails if some polynomial of the diagram meets them all.
//
// Lists that begin alike share their eliminations, and so do the diagrams of one list. A case then
// costs a fraction of a microsecond.
#pragma once

#include <span>

#include "algebra/elimination/fat_point_ideal.hpp"
#include "algebra/elimination/method.hpp"
#include "geometry/admissible.hpp"

namespace hirz {

class CaseRanks {
 public:
  // Every list must begin with this multiplicity. Its i-th point is the same for all lists.
  CaseRanks(const PrimeField& field, int first_multiplicity, Random random, Method method);
  CaseRanks(const CaseRanks&) = delete;
  CaseRanks& operator=(const CaseRanks&) = delete;

  // The diagrams that fail. The group must not be empty, and its order changes.
  std::vector<Losses> failures(std::span<const int> list, DiagramGroup& group);

 private:
  const FatPointIdeal& ideal_of(std::span<const int> list);
  std::vector<Losses> literal_failures(std::span<const int> list, const DiagramGroup& group);

  PlanePoints points_;
  Method method_;
  std::vector<int> imposed_;           // the last list
  std::vector<FatPointIdeal> ideals_;  // of its first point, its first two points, and so on
};

}  // namespace hirz
