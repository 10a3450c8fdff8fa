#include "support/program.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <fstream>
#include <thread>

#include "base/clock.hpp"
#include "base/files.hpp"
#include "base/text.hpp"

namespace hirz::test {

namespace fs = std::filesystem;

std::string Finished::last_line() const {
  const std::string text = out.substr(0, out.find_last_not_of('\n') + 1);
  return text.substr(text.rfind('\n') + 1);
}

fs::path source_path(const std::string& relative) {
  return fs::path(HIRZ_SOURCE) / relative;
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

Scratch::Scratch() {
  std::string name = fs::temp_directory_path() / "hirz test XXXXXX";
  BOOST_REQUIRE(mkdtemp(name.data()) != nullptr);
  root_ = name;
}

Scratch::~Scratch() {
  std::error_code ignored;
  fs::remove_all(root_, ignored);
}

pid_t Scratch::start(const std::string& command) const {
  // Open MPI's files go here too, since killed jobs leave them behind.
  const std::string script = "cd " + shell_quote(root_.string()) +
                             " && mkdir -p .mpi && export TMPDIR=\"$PWD/.mpi\" " +
                             "OMPI_MCA_btl_vader_backing_directory=\"$PWD/.mpi\" PATH=" +
                             shell_quote(fs::path(HIRZ_PROGRAM).parent_path().string()) +
                             ":\"$PATH\" SOURCE=" + shell_quote(HIRZ_SOURCE) +
                             " && exec </dev/null >.out$$ 2>.err$$\n" + command;
  const std::array<const char*, 4> words{"bash", "-c", script.c_str(), nullptr};
  pid_t process = 0;
  BOOST_REQUIRE(posix_spawnp(&process, "bash", nullptr, nullptr,
                             const_cast<char* const*>(words.data()), environ) == 0);
  return process;
}

Finished Scratch::wait(pid_t process) const {
  int status = 0;
  BOOST_REQUIRE(waitpid(process, &status, 0) == process);
  const auto output = [&](const std::string& stream) {
    const std::string name = stream + std::to_string(process);
    return fs::exists(path(name)) ? read(name) : "";
  };
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), output(".out"),
          output(".err")};
}

Finished Scratch::run(const std::string& command, int code) const {
  Finished finished = run(command);
  BOOST_REQUIRE_MESSAGE(finished.code == code, command << " gave exit " << finished.code << ", not "
                                                       << code << "\n"
                                                       << finished.last_line() << "\n"
                                                       << finished.err);
  return finished;
}

void Scratch::refused(const std::string& command, int code, const std::string& message) const {
  const Finished finished = run(command, code);
  BOOST_CHECK_MESSAGE(contains(finished.err, message),
                      command << " did not say '" << message << "' but: " << finished.err);
  BOOST_CHECK_MESSAGE(finished.out.empty(), command << " printed " << finished.out);
}

void Scratch::wait_for_content(const std::string& name, std::string_view text) const {
  constexpr double hung_seconds = 500;
  const Stopwatch watch;
  while (!fs::exists(path(name)) || fs::file_size(path(name)) == 0 || !contains(read(name), text)) {
    if (watch.seconds() > hung_seconds) BOOST_FAIL(name << " does not get '" << text << "'");
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
}

Finished Scratch::stopped_at(const std::string& command, std::string_view text) const {
  const pid_t job = start("exec env " + command);
  wait_for_content(".err" + std::to_string(job), text);
  kill(job, SIGUSR1);
  Finished stopped = wait(job);
  BOOST_TEST(stopped.code == 3, stopped.err);
  return stopped;
}

std::string Scratch::read(const std::string& name) const {
  return read_file(path(name));
}

void Scratch::write(const std::string& name, const std::string& content) const {
  std::ofstream(path(name), std::ios::binary) << content;
}

}  // namespace hirz::test
