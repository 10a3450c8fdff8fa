// Adds to what hirz verify has left in a directory. What is there about other certificates stays.
#pragma once

#include "runs/records/verification.hpp"

namespace hirz {

void leave_record(const std::filesystem::path& directory, const VerificationRecord& record);
void leave_rejection(const std::filesystem::path& directory, const Rejection& rejection);

}  // namespace hirz
