// The ordinary powers of the ideal of fat points, degree by degree ("Containment" in
// docs/mathematics.md). Each power is worked out only as far as a question needs it. The first
// power picks the minimal generators of the ideal itself.
#pragma once

#include <deque>

#include "algebra/elimination/graded_span.hpp"
#include "base/limits.hpp"
#include "single/ideal/fat_points.hpp"

namespace hirz {

// The ideal of the same points with k times the multiplicities. It holds the k-th power.
using SymbolicPowers = std::function<FatPoints&(std::int64_t k)>;

template <class Numbers>
class IdealPowers {
 public:
  using Row = typename Numbers::Row;

  // A minimal generator of one power.
  struct Product {
    std::vector<std::size_t> factors;  // the indices of generators of the ideal, never falling
    std::int64_t degree = 0;
    Row row;
    const Curve* curve = nullptr;  // in the first power, the one that it was made from
  };

  IdealPowers(Numbers numbers, SymbolicPowers symbolic)
      : numbers_(numbers),
        symbolic_(std::move(symbolic)),
        ideal_(symbolic_(1)),
        ring_(ideal_.field()) {}

  // For each k, the degrees of these three must never fall.
  // Whether the power is the symbolic power in this degree, as far as the upper bound shows that.
  bool is_symbolic(std::int64_t k, std::int64_t degree) {
    return degree >= k * ideal_.first_degree() &&
           through(k, degree).span.has_dimension(symbolic_(k).by_degree().upper(degree));
  }
  bool holds(std::int64_t k, std::int64_t degree, const Curve& curve) {
    return degree >= k * ideal_.first_degree() && through(k, degree).span.holds(row_of(curve));
  }
  const std::vector<Product>& generators(std::int64_t k, std::int64_t last_degree) {
    return through(k, std::min(last_degree, k * ideal_.last_degree())).generators;
  }

 private:
  struct Power {
    GradedSpan<Numbers> span;
    std::int64_t degree = 0;
    std::vector<Product> generators;
  };

  [[nodiscard]] Row row_of(const Curve& curve) const {
    return ring_.scale == 1 ? numbers_.row_of(curve) : numbers_.row_of(ring_.scaled(curve));
  }

  Power& through(std::int64_t k, std::int64_t degree) {
    while (std::ssize(powers_) < k)
      powers_.push_back(
          {{numbers_, ring_.modulus}, (std::ssize(powers_) + 1) * ideal_.first_degree() - 1, {}});
    Power& power = powers_[k - 1];
    if (k > 1)
      require_at_most("the degree in which a power of the ideal is needed", degree,
                      limits::power_degree,
                      "Take lower powers; or write the ideal with hirz basis --generators, for "
                      "another program");
    while (power.degree < degree) {
      const std::int64_t most = symbolic_(k).by_degree().upper(++power.degree);
      const auto width = static_cast<double>(ring_.modulus.size());
      require_memory(2 * width * width * sizeof(typename Row::value_type) *
                         static_cast<double>(most * conditions(power.degree + 1)),
                     "a power of the ideal");
      power.span.raise_degree(most);
      if (!power.span.has_dimension(most)) k == 1 ? add_curves(power, most) : add_products(k, most);
    }
    return power;
  }

  void add_curves(Power& first, std::int64_t most) {
    for (const Curve& curve : ideal_.new_curves(first.degree)) {
      if (Row row = row_of(curve); !first.span.has_dimension(most) && first.span.insert(row))
        first.generators.push_back(
            {{first.generators.size()}, first.degree, std::move(row), &curve});
    }
  }

  // The products are tried in a monomial order. So if one is not needed, neither is any multiple
  // of it in a higher power.
  void add_products(std::int64_t k, std::int64_t most) {
    Power& power = powers_[k - 1];
    const std::int64_t least = ideal_.first_degree();
    const std::vector<Product>& singles = generators(1, power.degree - (k - 1) * least);
    std::map<std::vector<std::size_t>, const Product*> candidates;
    for (const Product& lower : generators(k - 1, power.degree - least)) {
      for (std::size_t i = lower.factors.back(); i < singles.size(); ++i) {
        if (lower.degree + singles[i].degree != power.degree) continue;
        std::vector<std::size_t> factors = lower.factors;
        factors.push_back(i);
        candidates.emplace(std::move(factors), &lower);
      }
    }
    for (const auto& [factors, lower] : candidates) {
      if (power.span.has_dimension(most)) return;
      Row row = power.span.product(lower->row, singles[factors.back()].row, power.degree);
      if (power.span.insert(row))
        power.generators.push_back({factors, power.degree, std::move(row)});
    }
  }

  Numbers numbers_;
  SymbolicPowers symbolic_;
  FatPoints& ideal_;
  IntegerRing ring_;
  std::deque<Power> powers_;
};

}  // namespace hirz
