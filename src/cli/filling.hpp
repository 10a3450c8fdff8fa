// What the commands that print a table of answers share.
#pragma once

#include "base/error.hpp"
#include "cli/command.hpp"

namespace hirz {

inline Option table_format_option() {
  return {"--format", "F", "text (default), csv, latex or json"};
}

inline std::string table_format(const Arguments& arguments) {
  return arguments.format({"text", "csv", "latex", "json"});
}

// A stop closes the table too, so that what was printed can be used.
template <class Table, class Fill>
void filling(Table& table, const Fill& fill) {
  try {
    fill();
  } catch (const Error& error) {
    if (error.code() == Exit::incomplete) table.close();
    throw;
  }
  table.close();
}

}  // namespace hirz
