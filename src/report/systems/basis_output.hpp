// What hirz basis prints: the curves, and how their dimension compares with that at general points.
#pragma once

#include "base/files.hpp"
#include "base/json_fwd.hpp"
#include "single/given/basis.hpp"

namespace hirz {

enum class PointSource { user, random };

std::string points_of_basis(const GroundField& field, const Basis& basis, PointSource source);

// One line with these keys, and then those of the field, the points and the curves.
void print_curves_json(Writer& out, const GroundField& field, const Basis& basis, Json keys);

// The keys are for JSON. The other formats show only the one named "summary".
void print_curves(Writer& out, std::string_view format, const GroundField& field,
                  const Basis& basis, const Json& keys);

// The format is text, json, or the language of a script.
void print_basis(Writer& out, std::string_view format, const GroundField& field, const Basis& basis,
                 const Dimension& general, PointSource source);

}  // namespace hirz
