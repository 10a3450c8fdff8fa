// Small pieces of text: numbers in it, and its safe form in a message or a shell command.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace hirz {

// Without blanks and tabs at its ends.
std::string_view trimmed(std::string_view text);

// Takes the first line and its end off the text.
std::string_view take_line(std::string_view& text);

// Safe to show in a message: control characters and invalid UTF-8 are escaped, long text is cut.
std::string printable(std::string_view text);

// One word for a POSIX shell.
std::string shell_quote(std::string_view word);

// The number that the text starts with, and how long it is; 0 characters if there is none.
std::pair<double, std::size_t> parse_real(std::string_view text);

// Errors name the argument `name`. That for a number above `high` ends with the advice.
std::int64_t parse_integer(std::string_view text, std::string_view name, std::int64_t low,
                           std::int64_t high, std::string_view advice = {});

// "1 point" or "3 points".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace hirz
