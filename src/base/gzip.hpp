// Unpacking the certificates that are stored with gzip.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace hirz {

// What a file of gzip holds; nothing, if it is damaged. Refuses one that is past a limit.
std::optional<std::string> gunzip(std::string_view bytes, const std::string& name);

}  // namespace hirz
