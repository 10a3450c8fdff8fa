// Text that is copied from a PDF loses its superscripts: 4^10 becomes 410.
#pragma once

#include "input/systems/typed_system.hpp"

namespace hirz {

// For a list of multiplicities that was typed without any power. If it looks like such a copy, the
// system gets a remark; if it very much does, it is refused at `place`.
void look_for_lost_superscripts(TypedSystem& typed, const Scanner& place);

}  // namespace hirz
