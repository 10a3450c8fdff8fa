// What prove and report print by default.
#pragma once

#include "report/paragraph.hpp"
#include "runs/jobs.hpp"

namespace hirz {

std::string proof_text(const Certificate& certificate, Length length);
std::string render_text(const std::vector<Job>& jobs, Length length);
}  // namespace hirz
