// On one core: the kernel of the default plan beside the peak, and that for whole matrices beside
// FFLAS-FFPACK, FLINT and NTL.
#include <fmt/format.h>

#include <map>

#include "algebra/elimination/generators.hpp"
#include "base/clock.hpp"
#include "base/random.hpp"
#include "peers.hpp"

namespace hirz::bench {
namespace {

Matrix as_matrix(const Problem& problem) {
  Matrix matrix(problem.order, problem.order);
  for (std::size_t i = 0; i < problem.entries.size(); ++i) {
    matrix[i / problem.order][i % problem.order] = field_for_try(0).entry(problem.entries[i]);
  }
  return matrix;
}

std::size_t rank_by(const Kernel& chosen, Matrix& matrix) {
  std::vector<Pivot> pivots(matrix.rows().count);
  chosen.eliminate(field_for_try(0), matrix.rows(), pivots.size(), pivots.data());
  return pivots.size() - std::ranges::count(pivots, no_pivot);
}

// The multiply-adds a second of one step's product, on as many columns as the system has.
double rate_of_products(int height, int m, std::int64_t order) {
  constexpr std::size_t slab_columns = 1024;
  const std::size_t depth = std::min<std::size_t>(m, max_products);
  std::vector<Matrix> slabs;
  while (slabs.size() < order / slab_columns) slabs.emplace_back(height, slab_columns);
  const std::vector<Entry> factors(height * depth, 1);
  double multiply_adds = 0;
  const double start = thread_seconds();
  while (thread_seconds() - start < 0.5) {
    for (Matrix& slab : slabs) {
      kernel().add_product(field_for_try(0), factors.data(), depth, slab.rows().slice(0, depth),
                           slab.rows().slice(depth, height));
      multiply_adds += static_cast<double>((height - depth) * depth * slab_columns);
    }
  }
  return multiply_adds / (thread_seconds() - start);
}

// A share counts only the multiply-adds of the matrix products, but all the time.
void print_generators(const Kernel& chosen, double peak, int height, int m, int points) {
  const std::int64_t order = points * conditions(m);
  const MonomialSpace rows = MonomialSpace::of_class(0, order / height, height - 1);
  select_kernel(chosen.name);
  fmt::print("| {} ({:.0f} G/s) | {} | {} | {} | {:.0f}% |", chosen.name, peak / 1e9, height, m,
             order, 100 * rate_of_products(height, m, order) / peak);
  for (const GeneratorOptions& options :
       {GeneratorOptions{.postponed_orders = 0}, GeneratorOptions{}}) {
    Random random(1);
    const double start = thread_seconds();
    Generators state(rows, std::vector<int>(points, m), random, options);
    state.impose({static_cast<std::uint32_t>(points)});
    const double seconds = thread_seconds() - start;
    fmt::print(" {:.2f} s ({:.0f}%) |", seconds, 100 * state.multiply_adds() / seconds / peak);
  }
  select_kernel(available_kernels().front().name);
  fmt::print("\n");
}

void print_default_kernel() {
  fmt::print(
      "| Instruction set (peak) | Rows | m | Order | The product | Step by step | Postponing |\n"
      "|---|--:|--:|--:|--:|--:|--:|\n");
  for (const Kernel& chosen : available_kernels()) {
    const double peak = peak_rate(chosen.name);
    if (peak == 0) continue;
    for (const auto& [height, m, points] :
         {std::array{72, 36, 50}, {180, 60, 7}, {360, 120, 5}, {640, 200, 3}})
      print_generators(chosen, peak, height, m, points);
  }
}

void print_table() {
  std::vector<std::pair<Kernel, double>> kernels;
  fmt::print(
      "Milliseconds, modulo {}; OpenBLAS core {}. In brackets: the share of that instruction set's "
      "peak.\n\n",
      primes[0], openblas_core());
  std::string head = "| order | FFLAS-FFPACK | FLINT | NTL |";
  std::string rule = "|--:|--:|--:|--:|--:|";
  for (const Kernel& chosen : available_kernels()) {
    const double peak = peak_rate(chosen.name);
    if (peak == 0 && !kernels.empty()) continue;
    kernels.emplace_back(chosen, peak);
    head += fmt::format(" {} (peak {:.0f} G/s) |", chosen.name, peak / 1e9);
    rule += "--:|";
  }
  fmt::print("{} best peer / hirz |\n{}\n", head, rule);
  for (std::size_t order = 64; order <= 4096; order *= 2) {
    Problem problem{order, primes[0], std::vector<int>(order * order), 0};
    Random random(order);
    for (int& entry : problem.entries) entry = random.between(0, problem.prime - 1);
    Matrix first = as_matrix(problem);
    problem.rank = rank_by(kernel(), first);
    const std::vector<double> peers{fflas_seconds(problem), flint_seconds(problem),
                                    ntl_seconds(problem)};
    fmt::print("| {} |", order);
    for (const double seconds : peers) fmt::print(" {:.4g} |", seconds * 1e3);
    std::vector<double> ours;
    for (const auto& entry : kernels) {
      ours.push_back(best_seconds(
          problem, [&] { return as_matrix(problem); },
          [&](Matrix& matrix) { return rank_by(entry.first, matrix); }));
      const double multiply_adds = static_cast<double>(order * order * order) / 3;
      fmt::print(" {:.3g} ({:.0f}%) |", ours.back() * 1e3,
                 100 * multiply_adds / ours.back() / entry.second);
    }
    fmt::print(" {:.1f} |\n", std::ranges::min(peers) / ours.front());
  }
}

}  // namespace
}  // namespace hirz::bench

int main() {
  hirz::bench::print_default_kernel();
  fmt::print("\n");
  hirz::bench::print_table();
}
