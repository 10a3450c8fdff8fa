// hirz prove, for one multiplicity or a range of them.
#pragma once

#include "cli/command.hpp"

namespace hirz {

Command prove_command();

// No "proved" is printed before the verifier's own code has checked the coverage and the witnesses.
void require_consistent(const Certificate& certificate, const std::string& text);

}  // namespace hirz
