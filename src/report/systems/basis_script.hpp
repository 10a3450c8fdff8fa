// A basis as a script that defines its ring, basePoints and curves.
#pragma once

#include "single/given/basis.hpp"

namespace hirz {

// Refuses a field that the language cannot make.
void require_script_takes(std::string_view language, const GroundField& field);

// The language is macaulay2, singular or sage. The summary becomes a comment.
std::string basis_script(std::string_view language, const GroundField& typed_field,
                         const Basis& typed_basis, const std::string& summary);

}  // namespace hirz
