// What hirz basis prints: the curves, and how their dimension compares with that at general points.
#pragma once

#include "base/files.hpp"
#include "single/given/basis.hpp"

namespace hirz {

enum class PointSource { user, random };

// The format is text, json, or the language of a script.
void print_basis(Writer& out, std::string_view format, const GroundField& field, const Basis& basis,
                 const Dimension& general, PointSource source);

}  // namespace hirz
