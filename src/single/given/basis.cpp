#include "single/given/basis.hpp"

#include <fmt/format.h>

#include <numeric>

#include "base/limits.hpp"
#include "single/given/lift.hpp"

namespace hirz {

void require_basis_fits(const LabelledSystem& typed, const GroundField& field) {
  const std::int64_t most = field.prime() == 0 ? limits::rational_basis_order : limits::basis_order;
  const char* where = field.prime() == 0 ? "in characteristic 0" : "over a finite field";
  const std::int64_t size = MonomialSpace::of(typed.system).dimension();
  require_range(fmt::format("for a basis {}, the number of monomials", where), size, 0, most);
  std::int64_t rows = 0;
  for (const auto& [m, count] : typed.multiplicities)
    rows += count * std::max<std::int64_t>(conditions(m), 1);
  require_range(fmt::format("for a basis {}, the number of conditions", where), rows, 0, 2 * most);
  require_memory(64.0 * static_cast<double>(size * size * field.degree()), "the basis");
}

Basis basis_of(const GroundField& field, SystemAtPoints system) {
  Basis basis{std::move(system), {}, {}};
  basis.monomials = basis.system.space.monomials();
  if (basis.monomials.empty()) return basis;
  if (field.prime() == 0) {
    const auto every_row = [](const std::vector<std::size_t>& leading) {
      std::vector<std::size_t> rows(leading.size());
      std::iota(rows.begin(), rows.end(), 0);
      return rows;
    };
    basis.curves = lift_curves(field, basis.system, basis.monomials, every_row).curves;
    return basis;
  }
  const ResidueCurves found =
      curves_modulo(field.prime(), field, basis.system, basis.monomials).value();
  for (const Scalar& row : found.rows) {
    Curve& curve = basis.curves.emplace_back();
    for (const std::uint64_t residue : row) curve.emplace_back(static_cast<unsigned long>(residue));
  }
  return basis;
}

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
