// The verdicts of hirz verify. Scripts read the first word of the output, so only a terminal gets
// anything but verdict lines on standard output.
#pragma once

#include "report/runs/text.hpp"
#include "runs/records/verification_record.hpp"

namespace hirz {

struct VerdictOutput {
  Writer& out;
  Length length;
  bool json;
  bool quiet;
};

void print_incomplete(const VerdictOutput& to, const Job& job);
void print_rejected(const VerdictOutput& to, const std::string& name, const std::string& hash,
                    const std::string& reason);
void print_passed(const VerdictOutput& to, const VerificationRecord& record);

}  // namespace hirz
