// The name of a surface, and a name for the system, are taken off before the system itself is read.
#include "input/systems/system_reader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/pattern.hpp"
#include "base/text.hpp"
#include "geometry/toric_chart.hpp"
#include "input/systems/bracket_form.hpp"
#include "input/systems/divisor_class.hpp"
#include "input/systems/lost_superscripts.hpp"
#include "input/systems/ranges.hpp"

namespace hirz {
namespace {

// "D =", "L =" or "|D| =".
void accept_name(Scanner& scanner) {
  Scanner named = scanner;
  const bool between_bars = named.accept("|");
  if ((named.accept("D") || named.accept("L")) && (!between_bars || named.accept("|")) &&
      named.accept("="))
    scanner = named;
}

// A toric system is first read as a plane one.
void move_to_toric_surface(const ToricSurface& surface, const Scanner& start, TypedSystem& typed) {
  const auto* plane = std::get_if<PlaneSystem>(&typed.system);
  if (plane == nullptr) start.error("on a toric surface, a system has one degree, as in L(2;3^4)");
  typed.system = ToricSystem{surface, plane->degree, plane->points};
  try {
    ToricChart::of(surface).require_fits(std::get<ToricSystem>(typed.system).degree);
  } catch (const Error& error) {
    start.error(error.what());
  }
}

// "D = ...", "F_2: ..." and "... on F_2" are taken off first.
TypedSystem scan_system(const PlainText& plain, const SystemSource& source) {
  const auto scanner_from = [&](std::size_t first, std::size_t last) {
    return Scanner(std::string_view(plain.text).substr(0, last), source.name, source.line)
        .pasted_from(plain.origin, first);
  };
  std::optional<NamedSurface> named;
  std::size_t first = 0;
  std::size_t last = plain.text.size();
  if (const std::size_t colon = plain.text.find(':'); colon != std::string::npos) {
    Scanner scanner = scanner_from(0, colon);
    scanner.accept("on");
    named = scan_surface(scanner);
    scanner.finish();
    first = colon + 1;
  } else if (const std::size_t on = std::min(plain.text.find(" on "), plain.text.find(" in "));
             on != std::string::npos) {
    Scanner scanner = scanner_from(on + 4, last);
    named = scan_surface(scanner);
    scanner.finish();
    last = on;
  }
  Scanner scanner = scanner_from(first, last);
  if (named && source.surface && (named->number != source.surface || named->toric != source.toric))
    scanner.error(
        "a system lies on one surface, but this names another than --on does. Leave out one of the "
        "two");
  accept_name(scanner);
  const Surface surface = named ? named->number : source.surface;
  const std::optional<ToricSurface>& toric = named ? named->toric : source.toric;
  const Scanner start = scanner;
  const bool between_bars = scanner.accept("|");
  const bool has_brackets = starts_bracket_form(scanner);
  TypedSystem typed = has_brackets ? scan_bracket_form(scanner, surface)
                                   : scan_divisor_class(scanner, surface, toric.has_value());
  if (between_bars) scanner.expect("|");
  scanner.finish();
  if (toric) move_to_toric_surface(*toric, start, typed);
  if (!source.as_class) keep_to_dimension(typed);
  // Who has typed a power or a range has not pasted the list.
  const auto has = [&](std::string_view sign) {
    return start.unread().find(sign) != std::string_view::npos;
  };
  if (!toric && has_brackets && typed.labels.points.empty() && !has("^") && !has("×") &&
      !plain.is_from_range)
    look_for_lost_superscripts(typed, start);
  return typed;
}

std::vector<Repeat> scan_multiplicities(const PlainText& plain, std::string_view source) {
  Scanner scanner = Scanner(plain.text, source).pasted_from(plain.origin, 0);
  if (plain.text.find(';') < plain.text.rfind(')'))
    scanner.error("expected only multiplicities, such as 4^10, without a degree");
  if (Scanner named = scanner; named.accept("Z") && named.accept("=")) scanner = named;
  // Here brackets around the whole list are those of a programming language.
  const bool is_list = std::ranges::count(plain.text, ']') > 0 &&
                       plain.text.find(']') == plain.text.find_last_not_of(" \t") &&
                       scanner.accept("[");
  const ListedPoints points = scan_points(scanner, false);
  if (is_list) scanner.expect("]");
  scanner.finish();
  return points.multiplicities;
}

// Calls `scan` with each choice from the ranges; the last range varies fastest.
template <class Scan>
auto scan_each_choice(std::string_view text, const SystemSource& source, const Scan& scan) {
  const PlainText plain = plain_text(text);
  std::vector<NumberRange> ranges = ranges_in(plain, source);
  std::ranges::reverse(ranges);  // so that a replacement moves none that is still to come
  std::int64_t count = 1;
  for (const NumberRange& range : ranges) count *= range.high - range.low + 1;
  require_memory(8.0 * static_cast<double>(count) * static_cast<double>(text.size()), "the range");
  std::vector<decltype(scan(plain))> found;
  for (std::int64_t index = 0; index < count; ++index) {
    PlainText one = plain;
    one.is_from_range = !ranges.empty();
    std::int64_t rest = index;
    for (const NumberRange& range : ranges) {
      const std::int64_t size = range.high - range.low + 1;
      one.replace(range.first, range.length, std::to_string(range.low + rest % size));
      rest /= size;
    }
    found.push_back(scan(one));
  }
  return found;
}

}  // namespace

std::vector<TypedSystem> parse_systems(std::string_view text, const SystemSource& source) {
  return scan_each_choice(text, source,
                          [&](const PlainText& plain) { return scan_system(plain, source); });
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

std::vector<std::vector<Repeat>> parse_multiplicities(std::string_view text,
                                                      std::string_view source) {
  return scan_each_choice(
      text, {source}, [&](const PlainText& plain) { return scan_multiplicities(plain, source); });
}

std::optional<EqualMultiplicities> parse_equal_multiplicities(std::string_view text) {
  static const Pattern form(
      R"( *(\d{1,9})(?:\.\.(\d{1,9}))? *(?:(?:\^|×) *(?:\{ *(?:×|x)? *(\d{1,9}) *\}|(\d{1,9})))? *)");
  const std::string plain = plain_text(text).text;
  Match match;
  if (plain.size() > 100 || !form.matches(plain, &match)) return std::nullopt;
  EqualMultiplicities equal{
      parse_integer(match.str(1), "the multiplicity", match.has(2) ? 1 : 0, limits::multiplicity),
      {},
      {}};
  if (match.has(2))
    equal.last =
        parse_integer(match.str(2), "the last multiplicity", equal.first, limits::multiplicity);
  if (const std::string count = match.joined({3, 4}); !count.empty())
    equal.count = parse_integer(count, "the number of points", 0, limits::points);
  return equal;
}

NamedSurface parse_surface(std::string_view text, std::string_view source) {
  const PlainText plain = plain_text(text);
  Scanner scanner = Scanner(plain.text, source).pasted_from(plain.origin, 0);
  NamedSurface surface = scan_surface(scanner);
  scanner.finish();
  return surface;
}

}  // namespace hirz
