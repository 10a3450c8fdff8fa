// What a verification leaves behind (format: docs/certificate.md). It names the certificate by its
// hash, so any change to the certificate voids it.
#pragma once

#include <filesystem>

#include "theorem/theorem.hpp"
#include "verify/verifier.hpp"

namespace hirz {

inline constexpr const char* record_file = "verification.json";

struct VerificationRecord {
  std::string sha256;
  Theorem theorem;
  verify::Options options;
  verify::Summary summary;
  std::vector<std::string> lifts;  // the rejections that were there when it began

  [[nodiscard]] bool sampled() const { return options.sample > 0 || options.sample_sets > 0; }
};

// The prover's name for what the verifier has read.
Theorem theorem_of(verify::Theorem theirs);

std::string records_text(const std::vector<VerificationRecord>& records);
std::vector<VerificationRecord> read_records(const std::filesystem::path& file);

}  // namespace hirz
