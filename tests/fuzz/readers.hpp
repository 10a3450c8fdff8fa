#pragma once

#include <string>

namespace hirz::test {

// Feeds the bytes to every reader. Anything but a result or an Error is a bug, and is let through.
// Returns how many readers accepted them.
int feed_readers(const std::string& bytes);

}  // namespace hirz::test
