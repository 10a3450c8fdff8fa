// A basis is in reduced echelon form, so it depends only on the points.
#include "single/given/basis.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numeric>

#include "base/limits.hpp"
#include "single/given/bounds.hpp"
#include "single/given/lift.hpp"
#include "single/given/random_points.hpp"

namespace hirz {
namespace {

// Small coordinates keep the curves small over Q. They are often unlucky, and are then drawn again.
Basis basis_at_random_points(const GroundField& field, const LabelledSystem& typed,
                             const Dimension& general, Random& random) {
  SystemAtPoints system = system_at_points(typed, {});
  const std::vector<std::optional<ChartPoint>> open(system.multiplicities.size());
  constexpr int tries = 8;
  for (int attempt = 1; true; ++attempt) {
    system.points = with_random_points(open, field, random,
                                       (4 * open.size() + 40) << static_cast<unsigned>(attempt));
    Basis basis = basis_of(field, system);
    if (attempt == tries || std::ssize(basis.curves) - 1 <= general.upper) return basis;
  }
}

}  // namespace

void require_basis_fits(const LabelledSystem& typed, const GroundField& field) {
  const std::int64_t most = field.prime() == 0 ? limits::rational_basis_order : limits::basis_order;
  const char* where = field.prime() == 0 ? "in characteristic 0" : "over a finite field";
  const std::int64_t size = MonomialSpace::of(typed.system).dimension();
  require_range(fmt::format("for a basis {}, the number of monomials", where), size, 0, most);
  std::int64_t rows = 0;
  for (const auto& [m, count] : typed.multiplicities)
    rows += count * std::max<std::int64_t>(conditions(m), 1);
  require_range(fmt::format("for a basis {}, the number of conditions", where), rows, 0,
                field.prime() == 0 ? 2 * most : limits::given_conditions);
  // Special points may have more curves than a count gives, and are refused after the elimination.
  const std::int64_t curves = std::max<std::int64_t>(size - rows, 1);
  require_few_coefficients(curves, size);
  require_memory(64.0 * static_cast<double>(curves * size * field.degree()), "the basis");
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
  require_memory(
      64.0 * static_cast<double>(found.rows.size() * basis.monomials.size() * field.degree()),
      "the basis");
  for (const Scalar& row : found.rows) {
    Curve& curve = basis.curves.emplace_back();
    for (const std::uint64_t residue : row) curve.emplace_back(static_cast<unsigned long>(residue));
  }
  return basis;
}

Basis basis_at_general_points(GroundField& field, const LabelledSystem& typed,
                              const Dimension& general, double least_size, std::uint64_t seed) {
  Random random(seed, "basis");
  const auto count = static_cast<double>(typed.each_multiplicity().size());
  std::optional<Basis> basis;
  if (!field.has_fewer_elements_than(std::sqrt(count))) {
    basis = basis_at_random_points(field, typed, general, random);
    if (std::ssize(basis->curves) - 1 <= general.upper) return std::move(*basis);
  }
  if (const auto larger = field_for_random_points(field, least_size)) {
    field = larger->field();
    require_basis_fits(typed, field);
    basis.reset();
  }
  return basis ? std::move(*basis) : basis_at_random_points(field, typed, general, random);
}

}  // namespace hirz
