// What a record of ./run formal says about the theorem of one certificate (docs/formal.md).
#pragma once

#include <filesystem>
#include <vector>

#include "theorem/certificate.hpp"

namespace hirz {

struct CoqCheck {
  bool accepted = false;
  std::string objection;  // why a record that is there counts for nothing
  std::string release;    // whose Coq sources it was made from, unless they are this program's
};

CoqCheck coq_check_of(const Certificate& certificate,
                      const std::vector<std::filesystem::path>& directories);
// The strip has one record for all m. It lies in strip/, two levels above a certificate on
// surfaces.
CoqCheck coq_check_of_strip(const std::vector<std::filesystem::path>& directories);

}  // namespace hirz
