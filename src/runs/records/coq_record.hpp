// What a record of ./run formal says about the theorem of one certificate (docs/formal.md).
#pragma once

#include <filesystem>
#include <vector>

#include "theorem/certificate.hpp"

namespace hirz {

struct CoqCheck {
  bool accepted = false;
  std::string objection;  // why a record that is there counts for nothing
};

CoqCheck coq_check_of(const Certificate& certificate,
                      const std::vector<std::filesystem::path>& directories);

}  // namespace hirz
