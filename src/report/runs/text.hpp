// What prove and report print by default.
#pragma once

#include "runs/jobs.hpp"

namespace hirz {

// A terminal gets the first few rows, and wrapped paragraphs. Anything else gets every row.
enum class Length { brief, whole };

std::string proof_text(const Certificate& certificate, Length length);
std::string render_text(const std::vector<Job>& jobs, Length length);
// With its line end; nothing, if it is empty.
std::string paragraph(std::string text, Length length);

}  // namespace hirz
