// Each symbol is replaced by its plain spelling.
#include "input/points/plain_numbers.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <vector>

#include "base/error.hpp"
#include "base/text.hpp"
#include "input/text/quotes.hpp"

namespace hirz {
namespace {

// Each returns how many bytes of `rest` it has read, after adding their plain spelling.

std::size_t add_symbol(std::string_view rest, std::string& plain) {
  // A spelling comes before those that start it.
  static const std::vector<std::pair<std::string_view, std::string_view>> spellings{
      {"**", "^"},
      {"−", "-"},
      {"–", "-"},
      {"·", "*"},
      {"\\cdots", "..."},
      {"\\cdot", "*"},
      {"\\colon", ":"},
      {"∶", ":"},
      {"²", "^2"},
      {"³", "^3"},
      {"ω", "omega"},
      {"ζ", "zeta"},
      {"ε", "epsilon"},
      {"α", "alpha"},
      {"\\varepsilon", "epsilon"},
      {"\\times", "×"},
      {"\\left", ""},
      {"\\right", ""},
      {"\\qquad", " "},
      {"\\quad", " "},
      {"\\\\", " "},
      {"\\,", " "},
      {"\\;", " "},
      {"\\!", ""},
      {"\\ ", " "},
      {"\\{", "{"},
      {"\\}", "}"},
      {"\\[", " "},
      {"\\]", " "},
      {"\\dfrac", "frac"},
      {"\\tfrac", "frac"},
      {"\u00A0", " "},
      {"^{\\prime}", prime_mark},
      {"^\\prime", prime_mark}};
  const auto found = std::ranges::find_if(
      spellings, [&](const auto& entry) { return rest.starts_with(entry.first); });
  if (found == spellings.end()) return 0;
  plain += found->second;
  return found->first.size();
}

// Only after a name: 2₁ is not 21.
std::size_t add_subscript(std::string_view rest, std::string& plain) {
  constexpr std::string_view first_bytes = "\xE2\x82";
  const bool after_name =
      plain.ends_with(prime_mark) ||
      (!plain.empty() && std::isalpha(static_cast<unsigned char>(plain.back())) != 0);
  std::size_t length = 0;
  for (; after_name && rest.substr(length).starts_with(first_bytes) && length + 2 < rest.size();
       length += 3) {
    const int digit = static_cast<unsigned char>(rest[length + 2]) - 0x80;
    if (digit < 0 || digit > 9) break;
    plain += static_cast<char>('0' + digit);
  }
  return length;
}

// Fraction(1, 2) becomes QQ(1/(2)), so that its comma separates no coordinates.
std::size_t add_fraction(std::string_view rest, std::string& plain) {
  for (const std::string_view name : {"Fraction(", "Rational(", "mpq("}) {
    if (!rest.starts_with(name)) continue;
    const std::size_t end = rest.find_first_not_of("0123456789+- ", name.size());
    const bool has_comma = end != std::string_view::npos && rest[end] == ',';
    plain += "QQ(";
    if (!has_comma) return name.size();
    plain.append(rest.substr(name.size(), end - name.size())) += "/(";
    const std::size_t close = rest.find_first_not_of("0123456789+- ", end + 1);
    plain.append(rest.substr(end + 1, close - end - 1)) += ')';
    return std::min(close, rest.size());
  }
  return 0;
}

// A bare radicand gets brackets, so that the blank of "sqrt 3" separates no coordinates.
std::size_t add_root(std::string_view rest, std::string& plain) {
  for (const std::string_view name : {"\\sqrt", "√", "math.sqrt", "np.sqrt", "sqrt", "Sqrt"}) {
    if (!rest.starts_with(name)) continue;
    plain += "sqrt";
    const std::size_t start = std::min(rest.find_first_not_of(' ', name.size()), rest.size());
    const std::size_t digits = start + (rest.substr(start).starts_with('-') ? 1 : 0);
    const std::size_t end = std::min(rest.find_first_not_of("0123456789", digits), rest.size());
    if (end == digits) return start;
    plain.append("(").append(rest.substr(start, end - start)) += ')';
    return end;
  }
  return 0;
}

// As in P_1' = ... or P'_1 = ...
std::size_t add_prime(std::string_view rest, std::string& plain) {
  if (!rest.starts_with('\'') && !rest.starts_with("’")) return 0;
  const std::size_t length = rest[0] == '\'' ? 1 : std::size("’") - 1;
  const std::string_view after = rest.substr(length, 30);
  const std::size_t sign = after.find_first_not_of("'_{}0123456789 :");
  if (sign == std::string_view::npos || after[sign] != '=') return 0;
  plain += prime_mark;
  return length;
}

// The backslash of \omega, and a dollar that does not stand inside a number.
std::size_t skip_markup(std::string_view rest, std::string& plain) {
  const auto next = static_cast<unsigned char>(rest.size() > 1 ? rest[1] : ' ');
  const bool joins = std::isalnum(next) != 0 && !plain.empty() &&
                     std::isalnum(static_cast<unsigned char>(plain.back())) != 0;
  return (rest[0] == '\\' && std::isalpha(next) != 0) || (rest[0] == '$' && !joins) ? 1 : 0;
}

}  // namespace

std::string plain_numbers(std::string_view text) {
  constexpr std::array readers{add_symbol, add_subscript, add_fraction,
                               add_root,   add_prime,     skip_markup};
  std::string plain;
  while (!text.empty()) {
    std::size_t length = 0;
    for (const auto read : readers) {
      if (length == 0 && (text[0] < '0' || text[0] > '9')) length = read(text, plain);
    }
    if (length == 0) plain += text[length++];
    text.remove_prefix(length);
  }
  if (const std::size_t stray = first_stray_quote(plain); stray != std::string::npos)
    fail(Exit::bad_input, "the mark that starts {} is not understood: {}",
         printable(plain.substr(stray, 20)), stray_quote_advice);
  std::erase_if(plain, [](char c) { return c == '"' || c == '\''; });
  return plain;
}

}  // namespace hirz
