#pragma once

#include <string>
#include <string_view>

namespace hirz {

// What a file of gzip holds. Refuses one that is damaged, or that is past the memory limit.
std::string gunzip(std::string_view bytes, const std::string& name);

}  // namespace hirz
