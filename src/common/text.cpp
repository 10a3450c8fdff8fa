#include "common/text.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cstdlib>
#include <regex>

#include "common/error.hpp"
#include "common/limits.hpp"

namespace hirz {
namespace {

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

void append_utf8(std::string& text, unsigned code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const unsigned following = code < 0x800 ? 1 : (code < 0x10000 ? 2 : 3);
  text += static_cast<char>(0xFF80U >> following | code >> 6 * following);
  for (unsigned i = following; i-- > 0;) text += static_cast<char>(0x80U | (code >> 6 * i & 0x3FU));
}

// A spreadsheet's #N/A, #REF! or #### is a broken cell, and must not hide the rest of its line.
std::string_view without_comment(std::string_view line) {
  std::size_t start = line.find('#');
  // Inside a quoted cell it is text.
  while (start != std::string_view::npos && start > 0 && line[start - 1] != '"' &&
         std::ranges::count(line.substr(0, start), '"') % 2 == 1 &&
         line.find('"', start) != std::string_view::npos)
    start = line.find('#', line.find('"', start));
  if (start == std::string_view::npos) return line;
  static const std::regex broken_cell(R"re(^#([A-Z]+([!?]|/[A-Z0])|[A-Z#]*"?[,;\t]"?\d))re");
  // Where it stands as a cell of its own after data, so is any word in capitals, such as #NV.
  static const std::regex last_cell(R"re(^#[^\sa-z]+\s*$)re");
  const std::string_view head = line.substr(start, 32);
  const std::string_view before = line.substr(0, start);
  const std::size_t separator = before.find_last_not_of('"');
  const bool starts_cell =
      separator != std::string_view::npos &&
      std::string_view(",;\t").find(before[separator]) != std::string_view::npos;
  const bool is_broken =
      (std::regex_search(head.begin(), head.end(), broken_cell) && !head.starts_with("#\t")) ||
      (starts_cell && std::regex_search(head.begin(), head.end(), last_cell));
  return is_broken ? line : before;
}

std::size_t utf8_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return lead >= 0x20 && lead != 0x7F ? 1 : 0;
  const std::size_t length = lead >= 0xF0 ? 4 : (lead >= 0xE0 ? 3 : 2);
  if (lead < 0xC2 || lead > 0xF4 || length > text.size()) return 0;
  const auto continues = [](char byte) { return (static_cast<unsigned char>(byte) >> 6U) == 2; };
  return std::ranges::all_of(text.substr(1, length - 1), continues) ? length : 0;
}

// With a language, but with no digit or bracket that could be data.
bool is_markdown_fence(std::string_view line) {
  return line.starts_with("```") &&
         line.find_first_not_of("` abcdefghijklmnopqrstuvwxyz") == std::string_view::npos;
}

}  // namespace

std::string decode_text(std::string bytes, std::string_view source) {
  const bool two = bytes.size() >= 2;
  const bool little = bytes.starts_with("\xFF\xFE") || (two && bytes[0] != 0 && bytes[1] == 0);
  const bool big = bytes.starts_with("\xFE\xFF") || (two && bytes[0] == 0 && bytes[1] != 0);
  if (little || big) {
    if (bytes.size() % 2 != 0) {
      fail(Exit::bad_input, "{} is UTF-16 but ends in the middle of a character", source);
    }
    std::string text;
    const auto unit = [&](std::size_t i) {
      return static_cast<unsigned>(static_cast<unsigned char>(bytes[little ? i + 1 : i]) << 8U |
                                   static_cast<unsigned char>(bytes[little ? i : i + 1]));
    };
    for (std::size_t i = 0; i < bytes.size(); i += 2) {
      unsigned code = unit(i);
      if (code >> 10U == 0x36 && i + 2 < bytes.size() && unit(i + 2) >> 10U == 0x37)
        code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(i += 2) & 0x3FFU);
      append_utf8(text, code);
    }
    bytes = std::move(text);
  }
  if (bytes.starts_with(utf8_mark)) bytes.erase(0, utf8_mark.size());
  return bytes;
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t")));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

std::string_view take_line(std::string_view& text) {
  const std::size_t end =
      std::ranges::find_if(text, [](char c) { return c == '\n' || c == '\r'; }) - text.begin();
  const std::string_view line = text.substr(0, end);
  text.remove_prefix(std::min(text.size(), end + (text.substr(end, 2) == "\r\n" ? 2 : 1)));
  return line;
}

void for_each_line(std::string_view text, const LineVisitor& visit) {
  for (std::size_t number = 1; !text.empty(); ++number) {
    for (std::string_view rest = take_line(text); !rest.empty();) {
      std::string_view line = rest.substr(0, rest.find(row_break));
      rest.remove_prefix(std::min(rest.size(), line.size() + 1));
      // Joined files have a mark in the middle.
      if (line.starts_with(utf8_mark)) line.remove_prefix(utf8_mark.size());
      line = without_comment(line);
      if (is_markdown_fence(line)) continue;
      if (line.find_first_not_of(" \t,;\"\x1A") != std::string_view::npos) visit(line, number);
    }
  }
}

std::string printable(std::string_view text) {
  constexpr std::size_t longest = 200;
  std::string shown;
  while (!text.empty()) {
    if (shown.size() >= longest) return shown + "...";
    const std::size_t length = utf8_length(text);
    if (length == 0) shown += fmt::format("\\x{:02X}", static_cast<unsigned char>(text[0]));
    shown += text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return shown;
}

std::string shell_quote(std::string_view word) {
  const auto plain = [](unsigned char c) {
    return std::isalnum(c) != 0 ||
           std::string_view("_-+=:,./").find(static_cast<char>(c)) != std::string_view::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, plain)) return std::string(word);
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + "'";
}

// Not from_chars, which libc++ lacks for doubles. hirz never leaves the "C" locale.
std::pair<double, std::size_t> parse_real(std::string_view text) {
  const std::string digits(text.substr(0, text.find_first_not_of("0123456789.eE+-")));
  char* end = nullptr;
  const double value = std::strtod(digits.c_str(), &end);
  return {value, end - digits.c_str()};
}

bool could_split_thousands(std::string_view number, std::string_view next) {
  const auto digits = [](std::string_view text) {
    return std::min(text.find_first_not_of("0123456789"), text.size());
  };
  if (number.starts_with('-')) number.remove_prefix(1);
  return !number.empty() && number.size() < 3 && digits(number) == number.size() &&
         number[0] != '0' && digits(next) == 3;
}

bool splits_thousands(std::string_view number, std::string_view next) {
  return next.starts_with('0') && could_split_thousands(number, next);
}

std::int64_t parse_integer(std::string_view text, std::string_view name, std::int64_t low,
                           std::int64_t high) {
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) {
    fail(Exit::bad_input, "{} is '{}', but it must be a whole number from {} to {}", name,
         printable(text), low, high);
  }
  require_range(name, value, low, high);
  return value;
}

}  // namespace hirz
