// A system as it is pasted from LaTeX or a PDF, turned into the plain spelling of the same symbols.
#pragma once

#include <string>
#include <string_view>

#include "input/text/scanner.hpp"

namespace hirz {

struct PlainText {
  std::string text;
  TextOrigin origin;
  bool is_from_range = false;  // a number stands where the user typed a range

  // Keeps the places of all that follows.
  void replace(std::size_t first, std::size_t count, std::string_view with);
};

// What it does not know stays as it is, for the parser to refuse.
PlainText plain_text(std::string_view pasted);

}  // namespace hirz
