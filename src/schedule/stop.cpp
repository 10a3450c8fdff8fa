// The handlers only set a flag, or write and exit, since little else is safe in a signal handler.
#include "schedule/stop.hpp"

#include <poll.h>
#include <sys/time.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cmath>
#include <csignal>

#include "base/error.hpp"
#include "base/pattern.hpp"
#include "base/text.hpp"

namespace hirz {
namespace {

std::atomic<int> stop_signal = 0;
pid_t launcher = 0;
std::atomic<int> deferrals = 0;
std::atomic<const char*> resume_advice = "nothing was proved or saved";

std::string_view stop_reason(int signal) {
  switch (signal) {
    case SIGALRM:
      return "stopped early at the time limit: ";
    case SIGUSR1:
      return "stopped early by SIGUSR1: ";
    case SIGTERM:
      return "stopped early by SIGTERM: ";
    default:
      return "stopped early by an interrupt: ";
  }
}

void on_stop_signal(int signal) {
  stop_signal = signal;
  if (deferrals > 0) return;
  const std::array<std::string_view, 4> parts{"hirz: ", stop_reason(signal), resume_advice.load(),
                                              "\n"};
  for (const std::string_view part : parts) {
    if (write(STDERR_FILENO, part.data(), part.size()) < 0) break;
  }
  _exit(static_cast<int>(Exit::incomplete));
}

}  // namespace

void install_stop_handlers() {
  struct sigaction action {};
  action.sa_handler = on_stop_signal;
  action.sa_flags = SA_RESTART;
  for (const int signal : {SIGALRM, SIGUSR1, SIGTERM, SIGINT}) sigaction(signal, &action, nullptr);
  // Past a file size limit, a write should fail with a message.
  std::signal(SIGXFSZ, SIG_IGN);
}

void set_time_limit(double seconds) {
  const auto microseconds = static_cast<long>(std::ceil(seconds * 1e6));
  itimerval timer{};
  timer.it_value.tv_sec = microseconds / 1'000'000;
  timer.it_value.tv_usec = static_cast<int>(microseconds % 1'000'000);
  setitimer(ITIMER_REAL, &timer, nullptr);
}

void set_resume_advice(const std::string& advice) {
  static std::string kept;
  resume_advice = "";  // the handler must not read `kept` while it changes
  kept = advice;
  resume_advice = kept.c_str();
}

DeferredStop::DeferredStop() {
  ++deferrals;
}

DeferredStop::~DeferredStop() {
  --deferrals;
}

void exit_with_parent() {
  launcher = getppid();
}

// A launcher that died before this process first looked shows only in its broken pipe.
void exit_if_orphaned() {
  if (launcher == 0) return;
  pollfd errors{STDERR_FILENO, 0, 0};
  if (getppid() != launcher || (poll(&errors, 1, 0) > 0 && (errors.revents & POLLERR) != 0))
    _exit(static_cast<int>(Exit::incomplete));
}

bool stop_requested() {
  return stop_signal != 0;
}

std::string stop_message() {
  return std::string(stop_reason(stop_signal)) + resume_advice.load();
}

void throw_if_stopped() {
  if (stop_requested()) throw Error(Exit::incomplete, stop_message());
}

double parse_time_limit(const std::string& text) {
  // Each form captures days, hours, minutes and seconds; () stands for a unit that it lacks.
  constexpr std::array forms{
      R"(()()(\d{1,7})(?::(\d{1,7}))?)", R"(()(\d{1,5}):(\d{1,7}):(\d{1,7}))",
      R"((\d{1,4})-(\d{1,5})(?::(\d{1,7})(?::(\d{1,7}))?)?)",
      R"((?=\d)(?:(\d{1,4})d)?(?:(\d{1,5}(?:\.\d+)?)h)?(?:(\d{1,7}(?:\.\d+)?)m(?:in)?)?(?:(\d{1,9}(?:\.\d+)?)s)?)",
      R"((?:unlimited|infinite)()()()())"};
  constexpr std::array unit_seconds{86400.0, 3600.0, 60.0, 1.0};
  constexpr std::size_t longest = 64;
  for (const char* form : forms) {
    Match match;
    if (text.size() > longest || !Pattern(form, Pattern::Case::ignored).matches(text, &match))
      continue;
    double seconds = 0;
    for (std::size_t unit = 0; unit < unit_seconds.size(); ++unit) {
      if (match.length(unit + 1) > 0)
        seconds += unit_seconds[unit] * std::stod(match.str(unit + 1));
    }
    return seconds;
  }
  fail(Exit::bad_input,
       "--time-limit is '{}', but it must be like 90s, 20m or 1h30m, or in one of SLURM's forms: "
       "minutes, M:S, H:M:S, D-H, D-H:M, D-H:M:S",
       printable(text));
}

}  // namespace hirz
