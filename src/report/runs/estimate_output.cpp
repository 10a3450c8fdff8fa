// Times are rounded to two digits, since more would claim too much.
#include "report/runs/estimate_output.hpp"

#include <fmt/format.h>

#include <cmath>

#include "base/clock.hpp"
#include "base/limits.hpp"
#include "base/stored_json.hpp"

namespace hirz {
namespace {

constexpr double seconds_of_hour = 3600;

// How many digits after the point leave two that count. It is negative from 100 on.
int decimals_for(double value) {
  return value > 0 ? 1 - static_cast<int>(std::floor(std::log10(value))) : 0;
}

double roughly(double value) {
  const int decimals = decimals_for(value);
  const double scale = std::pow(10.0, std::abs(decimals));
  return decimals > 0 ? std::round(value * scale) / scale : std::round(value / scale) * scale;
}

}  // namespace

std::string estimate_text(const std::string& command, const RunEstimate& estimate) {
  const double hours = roughly(estimate.core_seconds / seconds_of_hour);
  return fmt::format(
      "ESTIMATE for {}, on cores as fast as this one. Nothing is proved.\n"
      "Core-hours:             {:.{}f}{}\n"
      "Memory of a rank:       {} on one thread, and {} for each further one{}\n"
      "Longest task:           {} on one thread\n"
      "Ranks worth asking for: {}\n"
      "On this machine:        mpirun --bind-to none --oversubscribe -n {} hirz {} --out DIR\n",
      command, hours, std::max(decimals_for(hours), 0),
      hours < 1 ? fmt::format(" ({})", format_duration(roughly(estimate.core_seconds))) : "",
      format_bytes(estimate.bytes_of_first_thread), format_bytes(estimate.bytes_of_further_thread),
      estimate.threads == 1 ? ""
                            : fmt::format(": {} on {} threads",
                                          format_bytes(estimate.bytes_of_rank()), estimate.threads),
      format_duration(roughly(estimate.longest_task_seconds)), estimate.ranks, estimate.ranks_here,
      command);
}

Json estimate_json(const std::string& command, const RunEstimate& estimate) {
  return {{"estimate", command},
          {"core_hours", roughly(estimate.core_seconds / seconds_of_hour)},
          {"rank_memory_bytes", std::llround(estimate.bytes_of_rank())},
          {"threads", estimate.threads},
          {"further_thread_bytes", std::llround(estimate.bytes_of_further_thread)},
          {"longest_task_seconds", roughly(estimate.longest_task_seconds)},
          {"ranks", estimate.ranks}};
}

}  // namespace hirz
