// The limits that Linux's control groups put on this process. SLURM and containers set them, at any
// level above it, in either version of the interface.
#pragma once

#include <filesystem>

namespace hirz {

// Each is infinite where there is no limit. `root` stands for the top of the file system.
double control_group_bytes(const std::filesystem::path& root = "/");
// The quota of processor time, in cores.
double control_group_cores(const std::filesystem::path& root = "/");

}  // namespace hirz
