// How an answer says that it is about the user's points, and over which field.
#pragma once

#include "algebra/field/ground_field.hpp"
#include "base/stored_json.hpp"

namespace hirz {

inline std::string at_these_points(const GroundField& field) {
  return "these points " + field.description();
}

inline Json field_keys(const GroundField& field) {
  return {{"at", at_these_points(field)},
          {"prime", field.prime()},
          {"field", field.letter().empty() ? Json() : Json(field.text_of(field.modulus()))}};
}

}  // namespace hirz
