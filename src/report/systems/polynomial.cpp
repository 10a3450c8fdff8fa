// A polynomial starts with its last monomial, and leaves out factors of 1.
#include "report/systems/polynomial.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace hirz {

std::vector<Number> coordinates_of(const ChartPoint& point) {
  if (point.in_chart()) return {point.x, point.y};
  if (point.at_infinity) return {point.x, point.y, {}};
  const Number one{1};
  return {point.x_infinite ? one : point.x, point.x_infinite ? Number() : one,
          point.y_infinite ? one : point.y, point.y_infinite ? Number() : one};
}

std::string polynomial(const GroundField& field, const Basis& basis, const Curve& curve) {
  const std::size_t degree = field.degree();
  std::string text;
  for (std::size_t k = basis.monomials.size(); k-- > 0;) {
    const Number coefficient(curve.begin() + k * degree, curve.begin() + (k + 1) * degree);
    const auto terms = std::ssize(coefficient) - std::ranges::count(coefficient, 0);
    if (terms == 0) continue;
    std::string term =
        terms > 1 ? '(' + field.text_of(coefficient) + ')' : field.text_of(coefficient);
    const bool negative = term.starts_with('-');
    const auto [i, j] = basis.monomials[k];
    term.erase(0, negative ? 1 : 0);
    if (term == "1" && i + j > 0) term.clear();
    for (const auto& [letter, power] : {std::pair{'x', i}, std::pair{'y', j}}) {
      if (power > 0) term += fmt::format("{}{}", term.empty() ? "" : "*", letter);
      if (power > 1) term += fmt::format("^{}", power);
    }
    text += (negative ? "-" : (text.empty() ? "" : "+")) + term;
  }
  return text;
}

}  // namespace hirz
