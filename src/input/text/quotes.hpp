// Tells the quotation marks that spreadsheets and languages put around a cell, which mean nothing,
// from those that would change the reading if they were passed over.
#pragma once

#include <string_view>

namespace hirz {

// The place of the first ' or " that is no such decoration, or npos. It may be a prime, as in E_1',
// or stand inside a number, as in 1'000. It may also hold a list beside other cells, as in
// 4,"1,000", where the comma may be part of one number.
std::size_t first_stray_quote(std::string_view text);

// Whether a quotation mark at this place stands before a cell, and not after one.
bool opens_cell(std::string_view text, std::size_t place);

inline constexpr std::string_view stray_quote_advice =
    "quotation marks may only enclose one whole cell; write a number without separators, as in "
    "1000 or 0.5";

}  // namespace hirz
