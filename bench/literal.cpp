// bench_literal M SET estimates, from a sample, the seconds that the literal method would take.
#include <fmt/format.h>

#include "algebra/elimination/literal.hpp"
#include "algebra/field/prime_field.hpp"
#include "base/clock.hpp"
#include "base/random.hpp"
#include "paper/sets/set_reader.hpp"

namespace hirz::bench {
namespace {

// One try at r and one at r+1, which is all that a good diagram needs. The prime is the tuned
// path's, at which FLINT is several times as fast as at the prime of --method literal.
double literal_seconds(int m, const Diagram& diagram, Random& random) {
  const Stopwatch watch;
  for (const std::int64_t extra : {0, 1}) {
    std::vector<ResiduePoint> points(cells(diagram) / conditions(m) + extra);
    for (ResiduePoint& point : points)
      point = {random.below(primes[0]), random.below(primes[0]), m};
    flint_rank(i_matrix(diagram, points, primes[0]));
  }
  return watch.seconds();
}

double seconds_for_set(int m, const Product& product, Random& random) {
  constexpr int sample = 1000;
  double seconds = 0;
  for (int i = 0; i < sample; ++i)
    seconds += literal_seconds(m, product.diagram(random.below(product.pairs())), random);
  return seconds / sample * static_cast<double>(DiagramSet(product).size());
}

}  // namespace
}  // namespace hirz::bench

int main(int argc, char** argv) {
  using namespace hirz;
  Random random(1);
  if (argc != 3) return 2;
  const int m = std::stoi(argv[1]);
  fmt::print("{:.1f}\n", bench::seconds_for_set(m, read_set(argv[2], m), random));
}
