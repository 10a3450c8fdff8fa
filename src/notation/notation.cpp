#include "notation/notation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/limits.hpp"
#include "notation/bracket_form.hpp"
#include "notation/divisor_class.hpp"
#include "notation/ranges.hpp"
#include "notation/surface_name.hpp"

namespace hirz {
namespace {

// Text that is copied from a PDF loses its superscripts: 4^10 becomes 410.
std::string lost_power_remark(const TypedSystem& typed) {
  const SurfaceSystem system = on_a_surface(typed.system);
  const bool plane = std::holds_alternative<PlaneSystem>(typed.system);
  const std::int64_t most = plane ? system.b : system.a + (system.n + 1) * system.b;
  for (const auto& [m, count] : typed.typed) {
    for (std::int64_t power = 10; count == 1 && m > most && power <= m; power *= 10) {
      if (m / power > most || m % power < std::max<std::int64_t>(power / 10, 2)) continue;
      return fmt::format(
          "no curve of {} has a point of multiplicity {}. If a superscript was lost in pasting, "
          "type it as in {}^{}",
          to_string(typed.system), m, m / power, m % power);
    }
  }
  return "";
}

// "D = ...", "F_2: ..." and "... on F_2" are taken off first.
TypedSystem scan_system(PlainText plain, const SystemSource& source) {
  const auto scanner_from = [&](std::size_t first, std::size_t last) {
    return Scanner(std::string_view(plain.text).substr(0, last), source.name, source.line)
        .pasted_from(plain.origin, first);
  };
  Surface surface;
  std::size_t first = 0;
  std::size_t last = plain.text.size();
  if (const std::size_t colon = plain.text.find(':'); colon != std::string::npos) {
    Scanner scanner = scanner_from(0, colon);
    scanner.accept("on");
    surface = scan_surface(scanner);
    scanner.finish();
    first = colon + 1;
  } else if (const std::size_t on = std::min(plain.text.find(" on "), plain.text.find(" in "));
             on != std::string::npos) {
    Scanner scanner = scanner_from(on + 4, last);
    surface = scan_surface(scanner);
    scanner.finish();
    last = on;
  }
  Scanner scanner = scanner_from(first, last);
  if (Scanner named = scanner; (named.accept("D") || named.accept("L")) && named.accept("="))
    scanner = named;
  if (!surface) surface = source.surface;
  TypedSystem typed = starts_bracket_form(scanner) ? scan_bracket_form(scanner, surface)
                                                   : scan_divisor_class(scanner, surface);
  scanner.finish();
  typed.add_remark(lost_power_remark(typed));
  return typed;
}

}  // namespace

std::vector<TypedSystem> parse_systems(std::string_view text, const SystemSource& source) {
  const PlainText plain = plain_text(text);
  std::vector<NumberRange> ranges = ranges_in(plain, source);
  std::ranges::reverse(ranges);  // so that a replacement moves none that is still to come
  std::int64_t count = 1;
  for (const NumberRange& range : ranges) count *= range.high - range.low + 1;
  require_memory(8.0 * static_cast<double>(count) * static_cast<double>(text.size()), "the range");
  std::vector<TypedSystem> systems;
  for (std::int64_t index = 0; index < count; ++index) {
    PlainText one = plain;
    std::int64_t rest = index;
    for (const NumberRange& range : ranges) {
      const std::int64_t size = range.high - range.low + 1;
      one.replace(range.first, range.length, std::to_string(range.low + rest % size));
      rest /= size;
    }
    systems.push_back(scan_system(std::move(one), source));
  }
  return systems;
}

TypedSystem parse_system(std::string_view text, const SystemSource& source) {
  const PlainText plain = plain_text(text);
  if (const auto ranges = ranges_in(plain, source); !ranges.empty()) {
    Scanner(plain.text, source.name, source.line)
        .pasted_from(plain.origin, ranges[0].first)
        .error("this command takes one system, not a range");
  }
  return scan_system(plain, source);
}

std::vector<Repeat> parse_multiplicities(std::string_view text, std::string_view source) {
  const PlainText plain = plain_text(text);
  Scanner scanner = Scanner(plain.text, source).pasted_from(plain.origin, 0);
  if (plain.text.find(';') < plain.text.rfind(')'))
    scanner.error("expected only multiplicities, such as 4^10, without a degree");
  if (Scanner named = scanner; named.accept("Z") && named.accept("=")) scanner = named;
  std::vector<Repeat> points = scan_points(scanner, false);
  scanner.finish();
  return points;
}

std::int64_t parse_surface(std::string_view text, std::string_view source) {
  const PlainText plain = plain_text(text);
  Scanner scanner = Scanner(plain.text, source).pasted_from(plain.origin, 0);
  const std::int64_t surface = scan_surface(scanner);
  scanner.finish();
  return surface;
}

}  // namespace hirz
