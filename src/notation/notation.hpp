// Systems as papers and packages write them (docs/systems.md).
#pragma once

#include "notation/typed_system.hpp"

namespace hirz {

// Every system of the ranges that the text holds; the last range varies fastest.
std::vector<TypedSystem> parse_systems(std::string_view text, const SystemSource& source);
// Refuses a range.
TypedSystem parse_system(std::string_view text, const SystemSource& source);
// "4^10", "(5,4^3)".
std::vector<Repeat> parse_multiplicities(std::string_view text, std::string_view source);
// "F_2", "P1xP1" or "P2".
std::int64_t parse_surface(std::string_view text, std::string_view source);

}  // namespace hirz
