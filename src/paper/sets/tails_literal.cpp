// symb-reduce and tails, step by step as the paper has them.
#include <algorithm>
#include <set>
#include <utility>

#include "geometry/reduce.hpp"
#include "paper/sets/tails.hpp"

namespace hirz {
namespace {

void substitute(int m, Diagram& diagram, int unknowns, std::set<SymbolicDiagram>& found) {
  if (unknowns > 0) {
    for (int height = std::min<int>(m + 1, diagram.back()); height >= 0; --height) {
      diagram.push_back(static_cast<Layer>(height));
      substitute(m, diagram, unknowns - 1, found);
      diagram.pop_back();
    }
    return;
  }
  Diagram whole = diagram;
  trim(whole);
  if (!reduce(m, whole)) return;
  Diagram known(whole.begin(), whole.begin() + std::min<std::ptrdiff_t>(m, std::ssize(whole)));
  const auto survivors = static_cast<int>(nonzero_layers(whole) - nonzero_layers(known));
  found.insert({std::move(known), survivors});
}

}  // namespace

std::vector<SymbolicDiagram> symb_reduce_literal(int m, const SymbolicDiagram& diagram) {
  std::set<SymbolicDiagram> found;
  Diagram layers = diagram.layers;
  substitute(m, layers, diagram.unknowns, found);
  return {found.begin(), found.end()};
}

DiagramList tails_literal(int m, const SymbolicDiagram& start) {
  DiagramList result;
  std::set<SymbolicDiagram> seen;
  std::vector<SymbolicDiagram> waiting{start};
  while (!waiting.empty()) {
    const SymbolicDiagram state = std::move(waiting.back());
    waiting.pop_back();
    for (const SymbolicDiagram& next : symb_reduce_literal(m, state)) {
      if (!seen.insert(next).second) continue;
      if (next.unknowns == 0 && std::cmp_less(nonzero_layers(next.layers), m)) {
        result.push_back(next.layers);
      } else {
        waiting.push_back(next);
      }
    }
  }
  result.sort_unique();
  return result;
}

}  // namespace hirz
