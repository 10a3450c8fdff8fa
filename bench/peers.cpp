#include "peers.hpp"

#include <NTL/mat_lzz_p.h>
#include <fflas-ffpack/ffpack/ffpack.h>
#include <flint/nmod_mat.h>
#include <givaro/modular-balanced.h>
#include <givaro/modular.h>

#include <memory>

extern "C" char* openblas_get_corename();

namespace hirz::bench {
namespace {

template <class PrimeField>
double fflas_seconds_in(const Problem& problem) {
  const PrimeField field(problem.prime);
  const auto prepare = [&] {
    std::vector<typename PrimeField::Element> matrix(problem.entries.size());
    for (std::size_t i = 0; i < matrix.size(); ++i) field.init(matrix[i], problem.entries[i]);
    return matrix;
  };
  return best_seconds(problem, prepare, [&](auto& matrix) {
    return FFPACK::Rank(field, problem.order, problem.order, matrix.data(), problem.order);
  });
}

}  // namespace

double fflas_seconds(const Problem& problem) {
  double best = fflas_seconds_in<Givaro::Modular<double>>(problem);
#ifndef __clang__  // it cannot compile FFLAS-FFPACK 2.5 for the balanced fields
  best = std::min({best, fflas_seconds_in<Givaro::ModularBalanced<double>>(problem),
                   fflas_seconds_in<Givaro::ModularBalanced<float>>(problem)});
#endif
  return best;
}

double flint_seconds(const Problem& problem) {
  const auto order = static_cast<slong>(problem.order);
  nmod_mat_t matrix;
  nmod_mat_init(matrix, order, order, problem.prime);
  const auto prepare = [&] {
    for (slong i = 0; i < order; ++i)
      std::copy_n(&problem.entries[i * order], order, &nmod_mat_entry(matrix, i, 0));
    return std::vector<slong>(order);
  };
  // In place, which spares it the copy that nmod_mat_rank makes.
  const double seconds = best_seconds(problem, prepare, [&](std::vector<slong>& permutation) {
    return nmod_mat_lu(permutation.data(), matrix, 0);
  });
  nmod_mat_clear(matrix);
  return seconds;
}

double ntl_seconds(const Problem& problem) {
  NTL::zz_p::init(problem.prime);
  const auto order = static_cast<long>(problem.order);
  const auto prepare = [&] {
    NTL::mat_zz_p matrix(NTL::INIT_SIZE, order, order);
    for (long i = 0; i < order * order; ++i) matrix[i / order][i % order] = problem.entries[i];
    return matrix;
  };
  return best_seconds(problem, prepare, [](NTL::mat_zz_p& matrix) { return NTL::gauss(matrix); });
}

const char* openblas_core() {
  return openblas_get_corename();
}

}  // namespace hirz::bench
