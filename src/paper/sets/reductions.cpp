// The results go through a hash index, which keeps each once.
#include "paper/sets/reductions.hpp"

#include <algorithm>

#include "geometry/reduce.hpp"

namespace hirz {

DiagramList red(int m, std::int64_t times, const DiagramSet& diagrams) {
  DiagramIndex result;
  Diagram work;
  diagrams.for_each([&](DiagramView diagram) {
    work.assign(diagram.begin(), diagram.end());
    if (sequence_reduce(m, times, work) == times) result.insert(work);
  });
  return result.release_sorted();
}

DiagramList redout(int m, std::int64_t times, const DiagramSet& diagrams,
                   const DiagramList& targets) {
  DiagramList result;
  Diagram work;
  diagrams.for_each([&](DiagramView diagram) {
    work.assign(diagram.begin(), diagram.end());
    if (sequence_reduce(m, times, work) < times || targets.find(work) == targets.size())
      result.push_back(diagram);
  });
  return result;
}

DiagramList rev(const DiagramList& diagrams) {
  DiagramList result;
  for (const DiagramView diagram : diagrams) result.push_back(reversed(diagram));
  result.sort_unique();
  return result;
}

DiagramList push_layers(int m, DiagramView layers, DiagramList tails) {
  Diagram work;
  // A few layers at a time: each step merges tails, so the next has fewer to reduce.
  constexpr std::size_t step = 3;
  while (!layers.empty()) {
    const DiagramView last = layers.last(std::min(step, layers.size()));
    layers = layers.first(layers.size() - last.size());
    DiagramIndex merged;
    for (const DiagramView tail : tails) {
      work.assign(last.begin(), last.end());
      work.insert(work.end(), tail.begin(), tail.end());
      while (reduce_by_rows(m, work)) {
      }
      merged.insert(work);
    }
    tails = merged.release();
  }
  tails.sort_unique();
  return tails;
}

}  // namespace hirz
