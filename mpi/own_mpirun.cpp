// It looks at the parent process, and takes it only if every sign fits.
#include "mpi/own_mpirun.hpp"

#include <poll.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <fstream>
#include <sstream>

#include "base/environment.hpp"
#include "base/error.hpp"
#include "base/files.hpp"

namespace hirz {
namespace {

// Both are empty where the system does not tell.
std::filesystem::path link_of(pid_t process, std::string_view name) {
  std::error_code unknown;
  return std::filesystem::read_symlink(fmt::format("/proc/{}/{}", process, name), unknown);
}

std::string text_of(pid_t process, std::string_view name) {
  std::ostringstream text;
  text << std::ifstream(fmt::format("/proc/{}/{}", process, name)).rdbuf();
  return text.str();
}

// mpirun waits for ever for the daemon of a host that is frozen or cut off. So a child of this rank
// gives its own mpirun some seconds, and then ends it. A pidfd cannot come to mean another process.
void end_mpirun_if_it_hangs() {
#if defined(SYS_pidfd_open) && defined(SYS_pidfd_send_signal)
  constexpr int patience_milliseconds = 5000;
  const std::optional<pid_t> parent = own_mpirun();
  if (!parent) return;
  pollfd launcher{static_cast<int>(syscall(SYS_pidfd_open, *parent, 0)), POLLIN, 0};
  const long descriptors = std::min(sysconf(_SC_OPEN_MAX), 65536L);
  if (launcher.fd < 0 || getppid() != *parent) return;
  note("if mpirun cannot end the job within 5 s, it will be killed");
  const pid_t child = fork();
  // From both sides, so that the child has left this rank's group before mpirun ends that.
  if (child >= 0) setpgid(child, child);
  if (child != 0) return;
  for (int descriptor = 0; descriptor < descriptors; ++descriptor) {
    if (descriptor != launcher.fd) close(descriptor);
  }
  if (poll(&launcher, 1, patience_milliseconds) == 0)
    syscall(SYS_pidfd_send_signal, launcher.fd, SIGKILL, nullptr, 0);
#endif
}

}  // namespace

// A name proves nothing: a script or a wrapper may have any. The launcher has Open MPI's runtime
// loaded, and is no rank itself.
std::optional<pid_t> own_mpirun() {
  const pid_t parent = getppid();
  const std::string program = link_of(parent, "exe").filename();
  const std::string libraries = text_of(parent, "maps");
  const std::string variables = text_of(parent, "environ");
  const auto has = [](const std::string& text, std::string_view part) {
    return text.find(part) != std::string::npos;
  };
  const bool sure =
      environment("OMPI_COMM_WORLD_SIZE") &&
      (program == "orterun" || program == "prte" || program == "prterun" || program == "mpirun") &&
      (has(libraries, "/libopen-rte.") || has(libraries, "/libprrte.")) && !variables.empty() &&
      !has(variables, "OMPI_COMM_WORLD_SIZE=");
  return sure ? std::optional(parent) : std::nullopt;
}

bool reaches_terminal(int descriptor) {
  if (!environment("OMPI_COMM_WORLD_SIZE")) return isatty(descriptor) != 0;
  const std::optional<pid_t> launcher = own_mpirun();
  // A wrapper may have sent it to a file, which is never mpirun's relay.
  std::error_code unknown;
  if (!launcher ||
      std::filesystem::is_regular_file(fmt::format("/proc/self/fd/{}", descriptor), unknown) ||
      (descriptor == STDOUT_FILENO && isatty(descriptor) == 0))
    return false;
  const std::string target = link_of(*launcher, fmt::format("fd/{}", descriptor));
  return target.starts_with("/dev/pts/") || target.starts_with("/dev/tty");
}

void abandon_job() {
  end_mpirun_if_it_hangs();
  _exit(static_cast<int>(Exit::failure));
}

}  // namespace hirz
