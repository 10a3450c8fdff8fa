// One reduction tries each subset of the amounts 1, ..., m that the unknown layers could take.
#include "paper/sets/tails.hpp"

#include <cmath>
#include <set>
#include <utility>

#include "base/error.hpp"
#include "paper/sets/symbolic_step.hpp"
#include "paper/sets/tail_search.hpp"

namespace hirz {
namespace {

void require_symbolic(int m, const SymbolicDiagram& diagram) {
  require_range("M", m, 2, limits::tails_multiplicity);
  if (std::cmp_not_equal(diagram.layers.size(), m) || diagram.unknowns >= m) {
    fail(Exit::bad_input, "D is {}, but it must have M = {} layers and then at most {} x",
         to_string(diagram), m, m - 1);
  }
}

}  // namespace

std::string to_string(const SymbolicDiagram& diagram) {
  std::string text = to_string(diagram.layers);
  for (int i = 0; i < diagram.unknowns; ++i) text += ",x";
  return text;
}

std::vector<SymbolicDiagram> symb_reduce(int m, const SymbolicDiagram& diagram) {
  require_symbolic(m, diagram);
  std::set<SymbolicDiagram> found;
  for (const Amounts taken : subsets_by_size(largest_amount(m, diagram.layers.back()))) {
    Window next;
    if (std::popcount(taken) > diagram.unknowns) break;
    if (!reduce_known(m, diagram.layers, taken, next)) continue;
    const DiagramView layers = trimmed(m, next);
    for (int unknowns = most_survivors(m, diagram.layers, taken); unknowns >= 0; --unknowns) {
      found.insert({Diagram(layers.begin(), layers.end()), unknowns});
    }
  }
  return {found.begin(), found.end()};
}

void require_tails_fit(int m, const SymbolicDiagram& start, int parts) {
  require_symbolic(m, start);
  require_range(fmt::format("the tallest layer for tails with M = {}", m),
                std::ranges::max(start.layers), 0,
                (std::int64_t{1} << std::min(16, layer_bits_in_all / m)) - 1);
  if (start.unknowns == m - 1) {
    require_memory(bytes_per_tail * estimated_tails(m, start) / parts, "the set of tails");
  }
}

Tails tails(int m, const SymbolicDiagram& start, TailsPart part) {
  require_tails_fit(m, start, part.count);
  return search_tails(m, start, part);
}

double estimated_tails(int m, const SymbolicDiagram& start) {
  const double height = static_cast<double>(start.layers.back()) / (2 * m - 1);
  return 0.8 * std::pow(3.0, m) * std::pow(height, m / 2.0);
}

}  // namespace hirz
