// The curves of a basis, spelled out.
#pragma once

#include "single/given/basis.hpp"

namespace hirz {

// The curve of this index, as Macaulay2, Singular and Sage all read it.
std::string polynomial(const GroundField& field, const Basis& basis, std::size_t index);

}  // namespace hirz
