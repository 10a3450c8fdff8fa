// Tables from Markdown and LaTeX, and quoted cells of several lines, as plain rows.
#pragma once

#include <string>
#include <string_view>

namespace hirz {

// Decodes the bytes. Each row then stands on the line on which it began, with tabs between the
// cells of Markdown and LaTeX. Any other text stays as it is.
std::string table_text(std::string bytes, std::string_view source);

}  // namespace hirz
