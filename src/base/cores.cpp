// SLURM may give a job only some cores of a node and yet not bind it to them.
#include "base/cores.hpp"

#include <sched.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <thread>

#include "base/control_group.hpp"
#include "base/environment.hpp"

namespace hirz {
namespace {

int launched_ranks = 0;
int launched_share = 0;

}  // namespace

std::vector<int> cores_of_process([[maybe_unused]] pid_t process) {
  std::vector<int> cores;
#ifdef __linux__
  if (cpu_set_t set; sched_getaffinity(process, sizeof set, &set) == 0) {
    for (int core = 0; std::ssize(cores) < CPU_COUNT(&set); ++core) {
      if (CPU_ISSET(core, &set)) cores.push_back(core);
    }
    return cores;
  }
#endif
  cores.resize(std::thread::hardware_concurrency());
  std::iota(cores.begin(), cores.end(), 0);
  return cores;
}

int share_of_cores(std::span<const int> own, std::span<const std::vector<int>> all) {
  constexpr double rounding = 1e-6;
  double share = rounding;
  for (const int core : own) {
    share += 1 / static_cast<double>(std::ranges::count_if(all, [&](const std::vector<int>& other) {
               return std::ranges::binary_search(other, core);
             }));
  }
  return static_cast<int>(share);
}

void share_cores_among(int ranks, int share) {
  launched_ranks = ranks;
  launched_share = share;
}

int core_count() {
  constexpr std::int64_t most_threads = 1024;
  static const std::int64_t of_process = std::ssize(own_cores());
  std::int64_t cores = launched_ranks > 0 ? launched_share : of_process;
  const std::optional<std::int64_t> of_job = environment_number("SLURM_CPUS_ON_NODE");
  if (of_job > 0) cores = std::min(cores, *of_job / std::max(launched_ranks, 1));
  static const double quota = std::min<double>(control_group_cores(), INT32_MAX);
  cores =
      std::min(cores, static_cast<std::int64_t>(std::ceil(quota)) / std::max(launched_ranks, 1));
  if (const std::optional<std::int64_t> asked = environment_number("OMP_NUM_THREADS"); asked > 0)
    cores = launched_ranks > 0 || of_job ? std::min(cores, *asked) : *asked;
  return static_cast<int>(std::clamp<std::int64_t>(cores, 1, most_threads));
}

}  // namespace hirz
