// The curves of a basis, spelled out.
#pragma once

#include "single/given/basis.hpp"

namespace hirz {

// The curve of this index, as Macaulay2, Singular and Sage all read it.
std::string polynomial(const GroundField& field, const Basis& basis, std::size_t index);
// Its two halves: the terms, each with any minus sign, and their sum.
std::vector<std::string> terms_of(const GroundField& field, const Basis& basis, std::size_t index);
std::string sum_of_terms(std::span<const std::string> terms);

}  // namespace hirz
