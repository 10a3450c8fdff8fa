// It takes the usual spellings of the plane, of P1xP1 and of F_n.
#include "input/systems/surface_name.hpp"

#include "base/limits.hpp"

namespace hirz {
namespace {

std::int64_t scan_script(Scanner& scanner, std::string_view sign, std::string_view noun) {
  scanner.accept(sign);
  const bool braced = scanner.accept("{");
  const std::int64_t value = scanner.digits(noun, limits::system_parameter);
  if (braced) scanner.expect("}");
  return value;
}

}  // namespace

std::int64_t scan_surface(Scanner& scanner) {
  if (scanner.accept("F") || scanner.accept("sum")) return scan_script(scanner, "_", "n");
  scanner.accept("the");
  if (scanner.accept("plane")) return the_plane;
  const Scanner start = scanner;
  if (scanner.accept("P")) {
    const std::int64_t dimension = scan_script(scanner, "^", "1 or 2");
    if (dimension == 2) return the_plane;
    if (dimension == 1 && (scanner.accept("×") || scanner.accept("x") || scanner.accept("*")) &&
        scanner.accept("P") && scan_script(scanner, "^", "1") == 1)
      return 0;
  }
  start.error("expected a surface: F_n, P1xP1 or P2");
}

}  // namespace hirz
