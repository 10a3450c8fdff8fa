// The test of one diagram, the paper's ns. A diagram is good if L(D; m^r) is non-special for every
// r. Full rank at any points proves that; anything less is only "not decided".
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "algebra/kernel.hpp"
#include "common/random.hpp"
#include "diagram/product.hpp"

namespace hirz {

enum class Method { shared, literal };

constexpr std::string_view name_of(Method method) {
  return method == Method::literal ? "literal" : "shared";
}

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
std::vector<Pivot> rank_profile(int m, std::int64_t r, DiagramView diagram, const Field& field,
                                Random& random);

bool ns(const CheckOptions& options, std::int64_t r, DiagramView diagram, Random& random);

// The pairs that ns, one at a time, did not prove good.
std::vector<std::uint64_t> undecided_literal(const CheckOptions& options, const Product& product,
                                             Random& random);

// A rough cost on one core. It sizes and orders tasks, and never affects what is proved.
double elimination_seconds(double order);

}  // namespace hirz
