// OpenMP starts the threads. Their number comes from the cores that the launcher gave this process.
#include "base/threads.hpp"

#include <sched.h>

#include <algorithm>
#include <array>
#include <exception>
#include <thread>
#include <vector>

#include "base/environment.hpp"

namespace hirz {
namespace {

int launched_ranks = 0;

// With OMP_PROC_BIND or OMP_PLACES set, OpenMP's library binds the process to its first core as it
// loads, and each new thread to the next. Every rank of a node would get the same ones. A program's
// own .preinit_array runs before any library, so it still sees the cores that the launcher gave.
#ifdef __linux__
cpu_set_t launched_cores;  // empty if the C library does not run that array

void remember_cores() {
  sched_getaffinity(0, sizeof launched_cores, &launched_cores);
}

[[gnu::section(".preinit_array"), gnu::used]] void (*const remembers_cores)() = remember_cores;
#endif

std::int64_t own_cores() {
#ifdef __linux__
  if (cpu_set_t set; sched_getaffinity(0, sizeof set, &set) == 0) return CPU_COUNT(&set);
#endif
  return std::thread::hardware_concurrency();
}

}  // namespace

void undo_openmp_binding() {
#ifdef __linux__
  static const bool is_asked = std::ranges::any_of(
      std::array{"OMP_PROC_BIND", "OMP_PLACES", "GOMP_CPU_AFFINITY", "KMP_AFFINITY"},
      [](const char* name) { return environment(name).has_value(); });
  if (is_asked && CPU_COUNT(&launched_cores) > 0)
    sched_setaffinity(0, sizeof launched_cores, &launched_cores);
#endif
}

// A rank that is bound cannot tell with how many others it shares its cores, so it assumes all.
int thread_count() {
  constexpr std::int64_t most_threads = 1024;
  std::int64_t cores = own_cores();
  const std::optional<std::int64_t> of_job = environment_number("SLURM_CPUS_ON_NODE");
  if (of_job > 0) cores = std::min(cores, *of_job);
  cores /= std::max(launched_ranks, 1);
  if (const std::optional<std::int64_t> asked = environment_number("OMP_NUM_THREADS"); asked > 0)
    cores = launched_ranks > 0 || of_job ? std::min(cores, *asked) : *asked;
  return static_cast<int>(std::clamp<std::int64_t>(cores, 1, most_threads));
}

void share_cores_among(int ranks) {
  launched_ranks = ranks;
}

void for_each_on_threads(std::size_t count, [[maybe_unused]] int threads,
                         const std::function<void(std::size_t)>& work) {
  std::vector<std::exception_ptr> errors(count);
#ifdef _OPENMP
#pragma omp parallel num_threads(threads) if (count > 1)
#endif
  {
    undo_openmp_binding();
#ifdef _OPENMP
#pragma omp for schedule(dynamic) nowait
#endif
    for (std::size_t i = 0; i < count; ++i) {
      try {
        work(i);
      } catch (...) {
        errors[i] = std::current_exception();
      }
    }
  }
  for (const std::exception_ptr& error : errors) {
    if (error) std::rethrow_exception(error);
  }
}

}  // namespace hirz
