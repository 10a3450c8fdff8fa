// A line of points, turned into the plain spelling of the same symbols.
#pragma once

#include <string>
#include <string_view>

namespace hirz {

// What a prime in the name of a point becomes, so that it is not taken for a quotation mark.
inline constexpr std::string_view prime_mark = "′";

// Without LaTeX, Unicode, Python's Fraction and the quotes around cells. What it does not know
// stays as it is, for the parser to refuse. A stray quote is an Error, which does not name the
// place.
std::string plain_numbers(std::string_view text);

}  // namespace hirz
