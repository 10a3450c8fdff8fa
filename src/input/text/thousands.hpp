// Tells a list of two numbers from one number that was typed with a separator for its thousands.
// The readers refuse what could be either.
#pragma once

#include <string_view>

namespace hirz {

// Whether two neighbours in a list could be the halves of 1,200. `next` may go on.
bool could_split_thousands(std::string_view number, std::string_view next);
// The same, if they can hardly be anything else: 1,000 or 12 050.
bool splits_thousands(std::string_view number, std::string_view next);

}  // namespace hirz
