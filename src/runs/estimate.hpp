// What a run of prove will take, before it is begun. Each theorem has fitted formulas, and a short
// proof on this machine scales their times.
#pragma once

#include <span>

#include "theorem/options.hpp"

namespace hirz {

struct RunEstimate {
  double core_seconds = 0;
  double longest_task_seconds = 0;   // on one thread
  double bytes_of_first_thread = 0;  // with the program itself
  double bytes_of_further_thread = 0;
  int ranks = 1;       // of one thread each; more would mostly wait
  int threads = 1;     // those of OMP_NUM_THREADS that fit
  int ranks_here = 1;  // what the cores and the memory of this machine allow

  [[nodiscard]] double bytes_of_rank() const {
    return bytes_of_first_thread + (threads - 1) * bytes_of_further_thread;
  }
};

// For proofs that share one job. `slowness` is the time that this machine takes for a second of the
// fitted one.
RunEstimate estimate_run(std::span<const ProofOptions> proofs, double slowness);
// It computes for about half a second.
double measure_slowness(const Theorem& theorem);

}  // namespace hirz
