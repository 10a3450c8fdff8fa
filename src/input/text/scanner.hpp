// The one reader of lists of numbers, such as 8^2,7,5, for diagrams and for systems (grammar:
// docs/input.md). Its errors name the line and the column as the user typed them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/repeat.hpp"
#include "input/text/quotes.hpp"

namespace hirz {

// What the numbers of a list stand for, and how far they may go.
struct ListRules {
  std::string_view noun;
  std::int64_t max_value = 0;
  std::int64_t max_count = 0;
  bool allow_x = false;
  bool allow_negative = false;
  // If not empty, square brackets around several entries are refused for this reason.
  std::string_view against_groups = {};
};

// What the user typed, if the scanner reads a rewritten text; with an offset for each of its bytes,
// and one for its end.
struct TextOrigin {
  std::string_view text;
  std::vector<std::size_t> offsets;
  std::string fonts;  // a letter that names the font of each byte, or a blank for the usual one
};

class Scanner {
 public:
  static constexpr std::int64_t symbol_x = -1;

  // `line` is 0 for a command-line argument.
  Scanner(std::string_view text, std::string_view source, std::size_t line = 0,
          std::size_t first_column = 0)
      : text_(text),
        source_(source),
        line_(line),
        first_column_(first_column),
        stray_quote_(first_stray_quote(text)) {}

  // A copy that starts at `position`, and whose errors show the origin.
  [[nodiscard]] Scanner pasted_from(const TextOrigin& origin, std::size_t position) const;

  // Passes over nothing. Letters match in either case.
  bool take(std::string_view token);
  // The letter that was just read, in its own case and, as LaTeX spells it, in its own font.
  [[nodiscard]] std::string last_letter() const;

  // These pass over blanks, and the quotes around a cell, first.
  bool accept(std::string_view token);
  void expect(std::string_view token);
  [[nodiscard]] bool next_is(std::string_view token) const { return Scanner(*this).accept(token); }
  [[nodiscard]] bool at_digit() const;
  [[nodiscard]] std::string_view unread() const { return text_.substr(position_); }

  std::int64_t number(std::string_view noun, std::int64_t max_value);
  // The same without a fraction or an exponent, so that a letter may follow.
  std::int64_t digits(std::string_view noun, std::int64_t max_value);
  // Reads up to a closing bracket or the end of the text.
  std::vector<Repeat> list(const ListRules& rules);
  // Only empty cells may be left.
  void finish();

  [[noreturn]] void error(std::string_view problem) const;
  // The error also shows what stands here.
  [[noreturn]] void expected(std::string_view what) const;

 private:
  [[nodiscard]] char peek() const { return position_ < text_.size() ? text_[position_] : '\0'; }
  void skip_blanks();
  int skip_separators();
  bool accept_times();
  std::int64_t power(const ListRules& rules);
  void items(const ListRules& rules, int depth, std::vector<Repeat>& out);
  bool item(const ListRules& rules, int depth, std::vector<Repeat>& out);
  // The user's text, and the place in it.
  [[nodiscard]] std::pair<std::string_view, std::size_t> shown_place() const;

  std::string_view text_;
  std::string_view source_;
  std::size_t line_;
  std::size_t first_column_;
  std::size_t stray_quote_;  // from here on, no quotation mark is passed over
  const TextOrigin* origin_ = nullptr;
  std::size_t position_ = 0;
  std::int64_t total_count_ = 0;
};

}  // namespace hirz
