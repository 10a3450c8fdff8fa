// The sizes are estimates. A class that turns out too small only costs time.
#include "geometry/smaller_system.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/toric_chart.hpp"

namespace hirz {
namespace {

// So many monomials for each condition leave room for reductions, which need no matrix.
double roomy_size(const Multiplicities& points) {
  return 4 * static_cast<double>(points.total_conditions()) + 16;
}

std::int64_t roomy_width(const Multiplicities& points) {
  return 3 * points.largest() + 2;
}

bool saves_much(double monomials, double instead_of) {
  constexpr double few_monomials = 10'000;
  return instead_of > few_monomials && 3 * monomials < instead_of;
}

}  // namespace

std::optional<SurfaceSystem> smaller_system(const SurfaceSystem& system) {
  const auto& [n, a, b, points] = system;
  if (a < 0 || b < 0) return std::nullopt;
  const double size = roomy_size(points);
  const auto side = static_cast<std::int64_t>(std::sqrt(size)) + roomy_width(points);
  // A thin class must be longer.
  const auto length = [&](std::int64_t width) {
    return std::max(side, static_cast<std::int64_t>(size) / (width + 1));
  };
  SurfaceSystem smaller{n, std::min(a, length(b)), std::min(b, n == 0 ? length(a) : side), points};
  if (!saves_much(static_cast<double>(monomial_count(smaller)),
                  static_cast<double>(monomial_count(system))))
    return std::nullopt;
  return smaller;
}

std::optional<ToricSystem> smaller_system(const ToricSystem& system) {
  const ToricChart& chart = ToricChart::of(system.surface);
  const double area = chart.area();
  const double degree =
      std::ceil(std::max(std::sqrt(roomy_size(system.points) / area),
                         static_cast<double>(roomy_width(system.points)) / chart.least_width()));
  if (system.degree < 0 || !saves_much(area * degree * degree, area * std::pow(system.degree, 2)))
    return std::nullopt;
  ToricSystem smaller{system.surface, static_cast<std::int64_t>(degree), system.points};
  // A monomial must take the one space into the other.
  if (chart.monomial_count(system.degree - smaller.degree) == 0) return std::nullopt;
  return smaller;
}

std::optional<System> smaller_system(const System& system) {
  if (const auto* toric = std::get_if<ToricSystem>(&system)) return smaller_system(*toric);
  return smaller_system(on_a_surface(system));
}

std::int64_t monomial_count(const System& system) {
  if (const auto* toric = std::get_if<ToricSystem>(&system))
    return ToricChart::of(toric->surface).monomial_count(toric->degree);
  const SurfaceSystem surface = on_a_surface(system);
  return virtual_dimension(surface) + 1 + surface.points.total_conditions();
}

}  // namespace hirz
