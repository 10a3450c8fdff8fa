#include "schedule/progress.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "common/files.hpp"

namespace hirz {
namespace {

ProgressStyle progress_style = ProgressStyle::none;

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

void set_progress_style(ProgressStyle style) {
  progress_style = style;
}

std::string describe_progress(const Progress& now, const Progress& start, double seconds) {
  const double rate = static_cast<double>(now.done - start.done) / seconds;
  const double gained = now.fraction - start.fraction;
  return fmt::format(
      "{}: {}/{} {}, {:.{}f}/s, {} left", now.label, now.done, now.total, now.unit, rate,
      rate < 10 ? 2 : 0,
      gained > 0 ? format_duration(seconds * (1 - now.fraction) / gained) : "unknown time");
}

ProgressDisplay::~ProgressDisplay() {
  if (progress_style == ProgressStyle::bar && shown_at_ > 0) std::fputs("\r\033[K", stderr);
}

void ProgressDisplay::update(const Workload& workload) {
  if (!start_) start_ = workload.progress();
  const double now = watch_.seconds();
  const double pause =
      progress_style == ProgressStyle::bar ? 0.25 : std::clamp(shown_at_ / 2, 3.0, 120.0);
  if (progress_style == ProgressStyle::none || now < shown_at_ + pause) return;
  shown_at_ = now;
  const Progress progress = workload.progress();
  const std::string text = describe_progress(progress, *start_, now);
  if (progress_style == ProgressStyle::lines) {
    note(text);
    return;
  }
  constexpr std::size_t width = 16;
  std::string bar(static_cast<std::size_t>(std::clamp(progress.fraction, 0.0, 1.0) * width), '#');
  bar.resize(width, '.');
  // A line that wraps could not be redrawn.
  const std::string line = fmt::format("[{}] {}", bar, text).substr(0, terminal_width() - 1);
  std::fputs(fmt::format("\r{}\033[K", line).c_str(), stderr);
}

}  // namespace hirz
