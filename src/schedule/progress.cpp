// The time left is the time so far, scaled by the estimated share of the work that is left.
#include "schedule/progress.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cstdio>
#include <utility>

#include "base/eliminated_rows.hpp"
#include "base/files.hpp"

namespace hirz {
namespace {

ProgressStyle progress_style = ProgressStyle::none;
// The display of one long task, which says more than that of the tasks around it.
std::atomic<const ProgressDisplay*> inner_display = nullptr;

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

void set_progress_style(ProgressStyle style) {
  progress_style = style;
}

bool shows_progress() {
  return progress_style != ProgressStyle::none;
}

std::string describe_progress(const Progress& now, const Progress& start, double seconds,
                              double stalled_seconds, std::uint64_t rows) {
  const std::uint64_t done = now.done - start.done;
  const double rate = static_cast<double>(done) / seconds;
  std::string text = fmt::format("{}: {}/{} {}, {:.{}f}/s", now.label, now.done, now.total,
                                 now.unit, rate, rate < 10 ? 2 : 0);
  if (now.unit.empty()) text = fmt::format("{}: {:.0f}%", now.label, 100 * now.fraction);
  // An estimate needs several results behind it, several to come, and work that still moves.
  constexpr std::uint64_t several = 5;
  const double gained = now.fraction - start.fraction;
  const double left = seconds * (1 - now.fraction) / gained;
  if (gained > 0 && done >= several && now.total - now.done >= several &&
      stalled_seconds < std::min(left, seconds) / 4)
    text += fmt::format(", about {} left", format_duration(left));
  if (stalled_seconds > 1 && rows > 0) text += fmt::format(", {} rows eliminated", rows);
  return text;
}

ProgressDisplay::~ProgressDisplay() {
  if (inner_display == this) inner_display = nullptr;
  if (progress_style == ProgressStyle::bar && shown_at_ > 0) std::fputs("\r\033[K", stderr);
}

void ProgressDisplay::update(const Progress& progress) {
  if (!start_) start_ = progress;
  if (progress.unit.empty()) inner_display = this;
  if (!progress.unit.empty() && inner_display != nullptr) return;
  const double now = watch_.seconds();
  if (std::exchange(done_, progress.done) != progress.done) moved_at_ = now;
  const double pause =
      progress_style == ProgressStyle::bar ? 0.25 : std::clamp(shown_at_ / 2, 3.0, 120.0);
  if (progress_style == ProgressStyle::none || now < shown_at_ + pause) return;
  shown_at_ = now;
  const std::string text =
      describe_progress(progress, *start_, now, now - moved_at_, eliminated_rows);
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
