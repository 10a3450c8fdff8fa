// Adds to what hirz verify has left in a directory. What is there about other certificates stays.
#pragma once

#include "report/verification.hpp"

namespace hirz {

void leave_record(const std::filesystem::path& directory, const verify::Record& record);
void leave_rejection(const std::filesystem::path& directory, const verify::Rejection& rejection);

}  // namespace hirz
