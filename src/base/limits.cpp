// The budget is the least that any of the machine, the control group, SLURM and ulimit allows.
#include "base/limits.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <filesystem>
#include <fstream>

#include "base/environment.hpp"
#include "base/error.hpp"

namespace hirz {
namespace {

// SLURM and containers cap memory through a control group, at any level above this process.
std::uint64_t control_group_memory(std::uint64_t bytes) {
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const bool unified = line.starts_with("0::");
    if (!unified && line.find(":memory:") == std::string::npos) continue;
    const std::string root = unified ? "/sys/fs/cgroup" : "/sys/fs/cgroup/memory";
    for (std::filesystem::path group = line.substr(line.rfind(':') + 1);;
         group = group.parent_path()) {
      std::ifstream file(root + group.string() +
                         (unified ? "/memory.max" : "/memory.limit_in_bytes"));
      if (std::uint64_t cap = 0; file >> cap) bytes = std::min(bytes, cap);
      if (!group.has_relative_path()) break;
    }
  }
  return bytes;
}

// Without a control group, SLURM only kills a job that it finds above its share. 0 is the whole
// node.
std::uint64_t slurm_memory(std::uint64_t bytes) {
  const auto cap = [&](std::int64_t mebibytes) {
    if (mebibytes > 0 && mebibytes < INT32_MAX)
      bytes = std::min(bytes, static_cast<std::uint64_t>(mebibytes) << 20U);
  };
  const auto number = [](const char* name, std::int64_t fallback) {
    return std::clamp<std::int64_t>(environment_number(name).value_or(fallback), 0, INT32_MAX);
  };
  cap(number("SLURM_MEM_PER_NODE", 0));
  cap(number("SLURM_MEM_PER_CPU", 0) *
      number("SLURM_CPUS_ON_NODE", number("SLURM_CPUS_PER_TASK", 1)));
  return bytes;
}

// What ulimit -v and -d leave to this process, beside its libraries and the stack of its runner.
std::uint64_t process_memory() {
  constexpr std::uint64_t runner_bytes = std::uint64_t{16} << 20U;
  std::array<std::uint64_t, 6> pages{};
  std::ifstream sizes("/proc/self/statm");
  for (std::uint64_t& count : pages) sizes >> count;
  std::uint64_t bytes = UINT64_MAX;
  for (const auto& [resource, taken] :
       {std::pair{RLIMIT_AS, pages[0]}, std::pair{RLIMIT_DATA, pages[5]}}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) continue;
    const std::uint64_t used = taken * sysconf(_SC_PAGESIZE) + runner_bytes;
    bytes = std::min<std::uint64_t>(bytes, limit.rlim_cur > used ? limit.rlim_cur - used : 0);
  }
  return bytes;
}

struct Budget {
  std::atomic<std::uint64_t> of_rank =
      slurm_memory(control_group_memory(static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) *
                                        static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE)))) /
      5 * 4;
  std::atomic<std::uint64_t> of_process = process_memory() / 5 * 4;
  bool was_set = false;
  int sharing_ranks = 1;
};

Budget& budget() {
  static Budget only;
  return only;
}

}  // namespace

std::uint64_t memory_limit() {
  return std::min<std::uint64_t>(budget().of_rank, budget().of_process);
}

void set_memory_limit(std::uint64_t bytes) {
  budget().of_rank = bytes;
  budget().was_set = true;
}

void share_memory_among(int ranks) {
  budget().of_process = process_memory() / 5 * 4;  // MPI has mapped much
  if (budget().was_set) return;
  budget().of_rank = budget().of_rank / ranks;
  budget().sharing_ranks = ranks;
}

void require_memory(double bytes, std::string_view what) {
  const auto allowed = static_cast<double>(memory_limit());
  if (bytes <= allowed) return;
  const int ranks = budget().sharing_ranks;
  std::string cause = ". Raise ulimit -v and -d";
  if (budget().of_process >= budget().of_rank) {
    cause = ranks > 1
                ? fmt::format(" for each of the {} ranks of this node. Start fewer ranks on it, or",
                              ranks)
                : ". Use a machine or a job with more memory, or";
    cause += " raise --max-memory if there is more";
  }
  fail(Exit::bad_input, "{} needs {} of memory, but the limit is {}{}", what, format_bytes(bytes),
       format_bytes(allowed), cause);
}

void require_range(std::string_view name, std::int64_t value, std::int64_t low, std::int64_t high) {
  if (value < low || value > high) {
    fail(Exit::bad_input, "{} is {}, but it must be from {} to {}", name, value, low, high);
  }
}

void require_at_most(std::string_view name, std::int64_t value, std::int64_t limit,
                     std::string_view advice) {
  if (value > limit)
    fail(Exit::bad_input, "{} is {}, but the limit is {}. {}", name, value, limit, advice);
}

std::string format_bytes(double bytes) {
  constexpr std::array units{"B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};
  std::size_t unit = 0;
  for (; bytes >= 1024 && unit + 1 < units.size(); ++unit) bytes /= 1024;
  return fmt::format("{:.1f} {}", bytes, units[unit]);
}

}  // namespace hirz
