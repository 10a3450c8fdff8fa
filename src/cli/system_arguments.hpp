// Systems as arguments of a command.
#pragma once

#include "cli/command.hpp"
#include "input/systems/system_reader.hpp"

namespace hirz {

inline Option surface_option() {
  return {"--on", "SURFACE", "The surface of a divisor class or a pair (a,b): F_2, P1xP1 or P2"};
}

inline Surface surface_argument(const Arguments& arguments) {
  if (!arguments.has("--on")) return std::nullopt;
  return parse_surface(arguments.text("--on"), "--on");
}

inline TypedSystem system_argument(const Arguments& arguments, const std::string& word) {
  TypedSystem typed = parse_system(word, {"SYSTEM", 0, surface_argument(arguments)});
  if (!typed.remark.empty()) note(typed.remark);
  return typed;
}

inline std::string source_name(const std::string& path) {
  return path == "-" ? "standard input" : path;
}

}  // namespace hirz
