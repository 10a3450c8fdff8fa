// The two ways to take ranks that --method chooses between: our own eliminations, which share work
// between similar diagrams, or the paper's, with one whole matrix for each diagram.
#pragma once

#include <string_view>

namespace hirz {

enum class Method { shared, literal };

constexpr std::string_view name_of(Method method) {
  return method == Method::literal ? "literal" : "shared";
}

}  // namespace hirz
