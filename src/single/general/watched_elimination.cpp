// A short elimination says nothing.
#include "single/general/watched_elimination.hpp"

#include "algebra/elimination/tuning.hpp"
#include "base/files.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/threads.hpp"

namespace hirz {

WatchedElimination::WatchedElimination(const std::string& system, std::size_t height,
                                       std::int64_t columns, std::int64_t multiplicity)
    : label_(printable(system)) {
  constexpr double a_few_seconds = 3;
  const auto rows = static_cast<double>(height);
  const double bytes = generator_bytes(rows, static_cast<double>(columns));
  const double most = bytes + postponed_bytes(rows);
  expect_tasks_in_memory(1, most, most);
  const int threads = thread_count();
  const double seconds = seconds_with_postponing(rows, static_cast<double>(columns),
                                                 static_cast<double>(multiplicity)) *
                         kernel().slowness / threads;
  if (seconds < a_few_seconds || !shows_progress() || bytes > static_cast<double>(memory_limit()))
    return;
  note(fmt::format("{}: a rank of {} conditions should take about {} on {} thread{}, and {}",
                   label_, columns, format_duration(seconds), threads, threads == 1 ? "" : "s",
                   format_bytes(most < static_cast<double>(memory_limit()) ? most : bytes)));
  display_.emplace();
}

GeneratorOptions WatchedElimination::options(int attempt) {
  GeneratorOptions made{.attempt = attempt, .threads = thread_count()};
  if (!display_) return made;
  made.watch = [this](double done) {
    // Without a unit, it is shown as a share.
    constexpr std::uint64_t parts = 1000;
    display_->update(Progress{label_, {}, static_cast<std::uint64_t>(done * parts), parts, done});
  };
  return made;
}

}  // namespace hirz
