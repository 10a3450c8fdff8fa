// Our sentences as plain text, LaTeX or HTML. Their formulas stand between backticks, in the plain
// spelling that hirz also reads.
#pragma once

#include <string>
#include <string_view>

namespace hirz {

enum class Markup { plain, latex, html };

// Only for our own sentences: users' text goes through `escape`.
std::string typeset(std::string_view sentence, Markup markup);
std::string escape(std::string_view text, Markup markup);

}  // namespace hirz
