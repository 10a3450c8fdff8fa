// A directory of the mixed theorem may go from one m to any other. The result of each earlier m
// stays in it under a name such as m10-certificate.json, and is never overwritten.
#pragma once

#include <filesystem>
#include <vector>

namespace hirz {

// Gives the result of the run, which is for this m, such a name. That takes no space on the disk.
void keep_result(const std::filesystem::path& directory, int m);

bool is_kept_result(const std::filesystem::path& file);
// In the order of their names.
std::vector<std::filesystem::path> kept_results_in(const std::filesystem::path& directory);
// The name that it had before it was kept.
std::filesystem::path as_own_result(const std::filesystem::path& kept);

}  // namespace hirz
