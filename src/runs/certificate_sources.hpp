// The certificates that hirz verify is to check, each with the places that hold it.
#pragma once

#include "runs/jobs.hpp"

namespace hirz {

struct CertificateSource {
  struct Copy {
    std::string name;
    std::vector<std::filesystem::path> directories;  // its own, or those of its shards
  };
  std::string text;
  std::string_view damage;   // not empty if it could not be unpacked
  std::vector<Copy> copies;  // by name
};

struct GatheredCertificates {
  std::vector<CertificateSource> sources;
  std::vector<Job> incomplete;
  bool has_earlier_result = false;  // some source is of an m that its directory has left
  // Of the runs that could not be read. Each has been noted, and has not stopped the others.
  Exit code = Exit::done;
};

// A whole certificate is kept byte for byte; only shards pass through the prover's reader.
GatheredCertificates gather_certificates(const std::vector<RunLocation>& runs);

}  // namespace hirz
