// It takes the usual spellings of the plane, of P1xP1, of F_n, of a weighted plane and of a
// polygon.
#include "input/systems/surface_name.hpp"

#include <fmt/format.h>

#include <numeric>

#include "base/limits.hpp"
#include "geometry/polygon.hpp"

namespace hirz {
namespace {

std::int64_t scan_script(Scanner& scanner, std::string_view sign, std::string_view noun) {
  scanner.accept(sign);
  const bool braced = scanner.accept("{");
  const std::int64_t value = scanner.digits(noun, limits::system_parameter);
  if (braced) scanner.expect("}");
  return value;
}

// A bracket of any kind. It returns the one that must close it.
std::string_view scan_opening(Scanner& scanner, std::string_view what) {
  for (const std::string_view pair : {"()", "[]", "{}"}) {
    if (scanner.accept(pair.substr(0, 1))) return pair.substr(1);
  }
  scanner.expected(what);
}

std::int64_t scan_whole(Scanner& scanner, std::string_view noun) {
  const Scanner start = scanner;
  const int sign = scanner.accept("-") ? -1 : 1;
  const std::int64_t value = sign * scanner.digits(noun, limits::system_parameter);
  if (scanner.next_is("/") || scanner.next_is("."))
    start.error(fmt::format("{} must be a whole number", noun));
  return value;
}

ToricSurface scan_weights(Scanner& scanner) {
  const Scanner start = scanner;
  scanner.expect("(");
  std::vector<std::int64_t> weights;
  do {
    const Scanner at_weight = scanner;
    if (weights.emplace_back(scan_whole(scanner, "a weight")) < 1)
      at_weight.error("a weight must be positive");
  } while (scanner.accept(","));
  scanner.expect(")");
  if (weights.size() != 3)
    start.error(fmt::format("a weighted plane has three weights, but this has {}", weights.size()));
  if (const std::int64_t common = std::gcd(weights[0], std::gcd(weights[1], weights[2]));
      common > 1)
    start.error(fmt::format(
        "the weights have the common factor {}: divide them and the degree by it", common));
  return {weights, {}};
}

ToricSurface scan_polygon(Scanner& scanner) {
  const Scanner start = scanner;
  // The list may stand in brackets of its own, as in conv({(0,0), ...}).
  std::vector<std::string_view> closings;
  for (Scanner ahead = scanner; closings.size() < 2; ahead = scanner) {
    scan_opening(ahead, "a list of points, as in conv((0,0),(2,1),(1,2))");
    if (!closings.empty() && !ahead.next_is("(") && !ahead.next_is("[") && !ahead.next_is("{"))
      break;
    closings.push_back(scan_opening(scanner, ""));
    if (!scanner.next_is("(") && !scanner.next_is("[") && !scanner.next_is("{")) break;
  }
  std::vector<LatticePoint> points;
  do {
    const Scanner at_point = scanner;
    const std::string_view closing = scan_opening(scanner, "a point of the polygon, such as (2,1)");
    const std::int64_t x = scan_whole(scanner, "a coordinate");
    if (!scanner.accept(",")) at_point.error("a point of the polygon has two coordinates");
    points.push_back({x, scan_whole(scanner, "a coordinate")});
    if (scanner.next_is(",")) at_point.error("a point of the polygon has two coordinates");
    scanner.expect(closing);
  } while (scanner.accept(","));
  for (; !closings.empty(); closings.pop_back()) scanner.expect(closings.back());
  std::vector<LatticePoint> corners = convex_hull(points);
  if (corners.size() < 3)
    start.error(points.size() < 3 ? "a polygon needs three points or more"
                                  : "these points lie on one line, so the polygon has no area");
  if (std::ssize(corners) > limits::polygon_corners)
    start.error(
        fmt::format("the polygon has more than {} corners, which is the limit. Take one with fewer",
                    limits::polygon_corners));
  return {{}, std::move(corners)};
}

}  // namespace

NamedSurface scan_surface(Scanner& scanner) {
  if (scanner.accept("F") || scanner.accept("sum")) return {scan_script(scanner, "_", "n")};
  scanner.accept("the");
  if (scanner.accept("plane")) return {};
  if (scanner.accept("conv")) return {the_plane, scan_polygon(scanner)};
  const Scanner start = scanner;
  if (scanner.accept("P")) {
    const std::int64_t dimension = scanner.next_is("(") ? 2 : scan_script(scanner, "^", "1 or 2");
    if (dimension == 2 && scanner.next_is("(")) return {the_plane, scan_weights(scanner)};
    if (dimension == 2) return {};
    if (dimension == 1 && (scanner.accept("×") || scanner.accept("x") || scanner.accept("*")) &&
        scanner.accept("P") && scan_script(scanner, "^", "1") == 1)
      return {0};
  }
  start.error("expected a surface: F_n, P1xP1, P2, P(a,b,c) or conv((x,y),...)");
}

}  // namespace hirz
