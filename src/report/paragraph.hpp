// Long text for a terminal, or for a file.
#pragma once

#include <string>

namespace hirz {

// A terminal gets the first few rows, and wrapped paragraphs. Anything else gets every row.
enum class Length { brief, whole };

// With its line end; nothing, if it is empty.
std::string paragraph(std::string text, Length length);

}  // namespace hirz
