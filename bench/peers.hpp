// The rank of a dense matrix, by the libraries that hirz is measured against.
#pragma once

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <vector>

#include "base/clock.hpp"

namespace hirz::bench {

struct Problem {
  std::size_t order;
  int prime;
  std::vector<int> entries;  // row by row, from 0 to prime - 1
  std::size_t rank;
};

// The best of several runs. `prepare` copies the matrix, and is not timed.
template <class Prepare, class Rank>
double best_seconds(const Problem& problem, const Prepare& prepare, const Rank& rank) {
  double best = 1e9;
  const Stopwatch total;
  for (int run = 0; total.seconds() < 0.4 || (run < 3 && total.seconds() < 3); ++run) {
    auto matrix = prepare();
    const Stopwatch watch;
    if (static_cast<std::size_t>(rank(matrix)) != problem.rank)
      throw std::runtime_error("wrong rank");
    best = std::min(best, watch.seconds());
  }
  return best;
}

// The best of its field types.
double fflas_seconds(const Problem& problem);
double flint_seconds(const Problem& problem);
double ntl_seconds(const Problem& problem);
const char* openblas_core();

// 16-bit multiply-adds a second, with all operands in registers; 0 if there is no such loop here.
double peak_rate(std::string_view kernel);

}  // namespace hirz::bench
