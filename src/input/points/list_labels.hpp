// The text that stands between two lists or points. Each of its words is read or refused.
#pragma once

#include <string_view>

#include "input/points/point_text.hpp"

namespace hirz {

struct Label {
  enum class Kind {
    decoration,  // blanks, ";", "&", "and", "vector", and Magma's "P!"
    comma,
    full_stop,
    name,    // "pts =" or "P_1' ="
    random,  // a random point
    matrix,  // "matrix", "mat" or "np.array"
    transpose,
    times,  // between the two factors of a point of P1xP1
  };
  Kind kind;
  std::size_t length;
  std::string name = {};
  std::optional<std::int64_t> index = {};
};

// The first word of the text. An error does not name the place.
Label first_label(std::string_view text);

}  // namespace hirz
