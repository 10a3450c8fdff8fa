// The inverse comes from Lagrange's polynomials, in the square of the number of nodes.
#include "algebra/kernel/vandermonde.hpp"

namespace hirz {
namespace {

Factors zero_factors(std::size_t rows, std::size_t columns) {
  const std::size_t stride = columns + columns % 2;
  return {stride, std::vector<Entry>(rows * stride)};
}

Entry node_at(const PrimeField& field, int first, std::size_t index) {
  return field.entry(first + static_cast<std::int64_t>(index));
}

}  // namespace

Factors powers_of_nodes(const PrimeField& field, int first, std::size_t nodes, std::size_t terms) {
  Factors powers = zero_factors(nodes, terms);
  for (std::size_t i = 0; i < nodes; ++i) {
    const Entry node = node_at(field, first, i);
    Entry power = 1;
    for (std::size_t k = 0; k < terms; ++k, power = field.product(power, node))
      powers.entries[i * powers.stride + k] = power;
  }
  return powers;
}

// Column i is Lagrange's polynomial: the product of all t - node, without that of node i, scaled.
Factors interpolation_at_nodes(const PrimeField& field, int first, std::size_t nodes) {
  std::vector<Entry> all{1};  // from the highest power down
  for (std::size_t i = 0; i < nodes; ++i) {
    const Entry node = node_at(field, first, i);
    all.push_back(0);
    for (std::size_t k = i + 1; k > 0; --k) all[k] = field.entry(all[k] - node * all[k - 1]);
  }
  Factors inverse = zero_factors(nodes, nodes);
  std::vector<Entry> others(nodes, 1);
  for (std::size_t i = 0; i < nodes; ++i) {
    const Entry node = node_at(field, first, i);
    Entry value = 1;
    for (std::size_t k = 1; k < nodes; ++k) {
      others[k] = field.entry(all[k] + node * others[k - 1]);
      value = field.entry(others[k] + node * value);
    }
    for (std::size_t k = 0; k < nodes; ++k) {
      inverse.entries[(nodes - 1 - k) * inverse.stride + i] =
          field.product(others[k], field.inverse(value));
    }
  }
  return inverse;
}

}  // namespace hirz
