// Progress on standard error: a bar on a terminal, occasional plain lines in a log.
#pragma once

#include "base/clock.hpp"
#include "schedule/task.hpp"

namespace hirz {

enum class ProgressStyle { none, lines, bar };
void set_progress_style(ProgressStyle style);
bool shows_progress();

// The rate and the time left count only what was done since `start`, which matters after a resume.
// Nothing has finished in the last `stalled_seconds`; if that is long, `rows` is the sign of life.
std::string describe_progress(const Progress& now, const Progress& start, double seconds,
                              double stalled_seconds, std::uint64_t rows = 0);

class ProgressDisplay {
 public:
  ProgressDisplay() = default;
  ProgressDisplay(const ProgressDisplay&) = delete;
  ProgressDisplay& operator=(const ProgressDisplay&) = delete;
  ~ProgressDisplay();

  void update(const Progress& progress);

 private:
  Stopwatch watch_;
  std::optional<Progress> start_;
  double shown_at_ = 0;
  std::uint64_t done_ = 0;
  double moved_at_ = 0;
};

}  // namespace hirz
