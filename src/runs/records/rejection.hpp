// What a rejection leaves behind (format: docs/certificate.md). It has a file of its own, so that
// no copy of a record of a pass can overwrite it.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace hirz {

inline constexpr const char* rejection_file = "rejection.json";

struct Rejection {
  std::string sha256;
  std::string id;  // random, so that only a verification that began later can name it
  std::string reason;
  std::filesystem::path directory = {};  // in which it was found; not stored
};

Rejection new_rejection(std::string sha256, std::string reason);
std::string rejections_text(const std::vector<Rejection>& rejections);
// None, if the directory has no such file. A damaged one is an Error, since it may hide one.
std::vector<Rejection> rejections_in(const std::filesystem::path& directory);

}  // namespace hirz
