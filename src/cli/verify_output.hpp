// The verdicts of hirz verify. Scripts read the first word of the output, so only a terminal gets
// anything but verdict lines on standard output.
#pragma once

#include "cli/command.hpp"
#include "runs/records/verification_record.hpp"

namespace hirz {

void print_incomplete(const Arguments& arguments, Context& context, const Job& job);
void print_rejected(const Arguments& arguments, Context& context, const std::string& name,
                    const std::string& hash, const std::string& reason);
void print_passed(const Arguments& arguments, Context& context, const VerificationRecord& record);

}  // namespace hirz
