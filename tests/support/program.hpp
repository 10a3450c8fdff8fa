// Runs hirz as a user does, in a scratch directory.
#pragma once

#include <sys/types.h>

#include <boost/test/unit_test.hpp>
#include <filesystem>
#include <string>
#include <vector>

#include "base/stored_json.hpp"

namespace hirz::test {

struct Finished {
  int code = 0;  // 128 + the signal, if one ended it
  std::string out;
  std::string err;

  [[nodiscard]] Json json() const { return Json::parse(out); }
  [[nodiscard]] std::string last_line() const;
};

std::filesystem::path source_path(const std::string& relative);
bool contains(std::string_view text, std::string_view part);

class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  // A shell command, with hirz on the PATH. The second form also requires the exit code.
  [[nodiscard]] Finished run(const std::string& command) const { return wait(start(command)); }
  Finished run(const std::string& command, int code) const;
  // Requires the exit code, nothing on standard output, and the text on standard error.
  void refused(const std::string& command, int code, const std::string& message) const;

  [[nodiscard]] pid_t start(const std::string& command) const;
  [[nodiscard]] Finished wait(pid_t process) const;
  // Until the file is not empty, and holds the text.
  void wait_for_content(const std::string& name, std::string_view text = "") const;
  // Stops the command by SIGUSR1 as soon as it has written the text to standard error.
  [[nodiscard]] Finished stopped_at(const std::string& command, std::string_view text) const;

  [[nodiscard]] std::filesystem::path path(const std::string& name) const { return root_ / name; }
  [[nodiscard]] std::string read(const std::string& name) const;
  void write(const std::string& name, const std::string& content) const;

 private:
  std::filesystem::path root_;
};

}  // namespace hirz::test
