// A # starts a comment, unless it starts one of a spreadsheet's error values.
#include "input/text/lines.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/pattern.hpp"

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
  static const Pattern broken_cell(R"re(^#([A-Z]+([!?]|/[A-Z0])|[A-Z#]*"?[,;\t]"?\d))re");
  // Where it stands as a cell of its own after data, so is any word in capitals, such as #NV.
  static const Pattern last_cell(R"re(^#[^\sa-z]+\s*$)re");
  const std::string_view head = line.substr(start, 32);
  const std::string_view before = line.substr(0, start);
  const std::size_t separator = before.find_last_not_of('"');
  const bool starts_cell =
      separator != std::string_view::npos &&
      std::string_view(",;\t").find(before[separator]) != std::string_view::npos;
  const bool is_broken = (broken_cell.occurs_in(head) && !head.starts_with("#\t")) ||
                         (starts_cell && last_cell.occurs_in(head));
  return is_broken ? line : before;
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

}  // namespace hirz
