// Elements of a field, as algebra systems and papers write them: 1/2, 0.25, -w^2+3w,
// \frac{1}{\omega}.
#pragma once

#include <string_view>

#include "algebra/ground_field.hpp"

namespace hirz {

// The same symbols without LaTeX, Unicode or Python's Fraction.
std::string plain_numbers(std::string_view text);

// Errors do not name the place.
Number parse_number(std::string_view text, const GroundField& field);
// The polynomial of --field, in any one letter.
GroundField parse_field(std::string_view text, std::uint64_t prime);

}  // namespace hirz
