// Text as people save it: encodings, line ends, and comments.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace hirz {

// Returns UTF-8 without a byte-order mark. UTF-16 is recognised with or without one.
std::string decode_text(std::string bytes, std::string_view source);

// Without blanks and tabs at its ends.
std::string_view trimmed(std::string_view text);

// Takes the first line and its end off the text.
std::string_view take_line(std::string_view& text);

// Between two rows that share a line, as they may in LaTeX.
inline constexpr char row_break = '\x1E';

// Calls `visit` with each line that holds more than blanks, empty cells and a # comment.
using LineVisitor = std::function<void(std::string_view line, std::size_t number)>;
void for_each_line(std::string_view text, const LineVisitor& visit);

// Safe to show in a message: control characters and invalid UTF-8 are escaped, long text is cut.
std::string printable(std::string_view text);

// One word for a POSIX shell.
std::string shell_quote(std::string_view word);

// The number that the text starts with, and how long it is; 0 characters if there is none.
std::pair<double, std::size_t> parse_real(std::string_view text);

// Whether two neighbours in a list could be the halves of 1,200. `next` may go on.
bool could_split_thousands(std::string_view number, std::string_view next);
// The same, if they can hardly be anything else: 1,000 or 12 050.
bool splits_thousands(std::string_view number, std::string_view next);

// Errors name the argument `name`.
std::int64_t parse_integer(std::string_view text, std::string_view name, std::int64_t low,
                           std::int64_t high);

}  // namespace hirz
