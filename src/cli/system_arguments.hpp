// Systems as arguments of a command.
#pragma once

#include "cli/command.hpp"
#include "input/systems/system_reader.hpp"

namespace hirz {

Option surface_option();
Option file_option();

TypedSystem system_argument(const Arguments& arguments, const std::string& word);
// Those of SYSTEM and of --file. All are read before any is computed, so that a bad line costs no
// time.
std::vector<TypedSystem> systems_argument(const Arguments& arguments, bool as_class = false);

inline std::string source_name(const std::string& path) {
  return path == "-" ? "standard input" : path;
}

}  // namespace hirz
