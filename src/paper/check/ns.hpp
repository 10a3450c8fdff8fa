// The test of one diagram, the paper's ns. A diagram is good if L(D; m^r) is non-special for every
// r. Full rank at any points proves that, and anything less is only "not decided". It takes one
// elimination for each try.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "algebra/elimination/method.hpp"
#include "algebra/kernel/kernel.hpp"
#include "base/random.hpp"
#include "geometry/diagram.hpp"

namespace hirz {

struct CheckOptions {
  int m = 0;
  int tries = 0;
  std::uint64_t seed = 0;
  Method method = Method::shared;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& m& tries& seed& method;
  }
};

// The pivots of the diagram's rows at r points, or at fewer if those already give full row rank.
std::vector<Pivot> rank_profile(int m, std::int64_t r, DiagramView diagram, const PrimeField& field,
                                Random& random);

bool ns(const CheckOptions& options, std::int64_t r, DiagramView diagram, Random& random);

}  // namespace hirz
