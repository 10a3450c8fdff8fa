// Turns the command line into a command and its words, by the table of commands.
#pragma once

#include <string>

#include "cli/command.hpp"

namespace hirz {

struct Invocation {
  const Command* command = nullptr;  // null if the user asked for help or the version
  Arguments arguments;
  std::string help;
};

// Bad usage is an Error.
Invocation parse_command_line(int argc, const char* const* argv);

// "512M", "4G", "1.5GiB" or a number of bytes.
std::uint64_t parse_memory_size(const std::string& text);

}  // namespace hirz
