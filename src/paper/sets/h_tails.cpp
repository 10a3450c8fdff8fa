// Layers are added one at a time, until no new tail appears.
#include "paper/sets/h_tails.hpp"

#include <utility>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "geometry/reduce.hpp"

namespace hirz {
namespace {

void require_height(int m, int h) {
  require_range("M", m, 2, limits::multiplicity);
  require_range("H", h, m + 1, limits::layer_height);
}

void reduce_to_tail(int m, Diagram& diagram) {
  top_reduce(m, diagram);
  if (std::cmp_greater_equal(nonzero_layers(diagram), m)) {
    fail(Exit::not_decided, "a reduction stops too early: {} is not {}-reducible, and not a tail",
         printable(to_string(diagram)), m);
  }
}

}  // namespace

DiagramList h_tails(int m, int h, const Diagram& start) {
  return ltails(m, h, {start});
}

DiagramList ltails(int m, int h, const DiagramList& starts) {
  require_height(m, h);
  DiagramIndex found;
  for (const DiagramView start : starts) {
    // What follows a tail that was seen before has been seen too.
    for (Diagram tail(start.begin(), start.end()); found.insert(tail).second;) {
      tail.insert(tail.begin(), static_cast<Layer>(h));
      reduce_to_tail(m, tail);
    }
  }
  return found.release_sorted();
}

DiagramList atails(int m, int h, std::int64_t n, const DiagramList& starts) {
  require_height(m, h);
  require_range("N", n, 1, limits::layers);
  // "Add a layer and reduce" is computed once for each state, and the n steps follow the table.
  DiagramIndex states;
  constexpr std::size_t unknown = SIZE_MAX;
  std::vector<std::size_t> next;
  std::vector<std::size_t> current;
  for (const DiagramView start : starts) current.push_back(states.insert(start).first);
  std::vector<std::int64_t> reached_at;
  for (std::int64_t step = 1; step <= n; ++step) {
    std::size_t kept = 0;
    for (const std::size_t state : current) {
      next.resize(states.list().size(), unknown);
      if (next[state] == unknown) {
        Diagram longer = joined({repeated(h, 1), states.list()[state]});
        top_reduce(m, longer);
        next[state] = states.insert(longer).first;
      }
      reached_at.resize(states.list().size());
      if (std::exchange(reached_at[next[state]], step) != step) current[kept++] = next[state];
      // A stuck diagram would only grow, so the rest of the layers are added at once.
      if (std::cmp_greater_equal(nonzero_layers(states.list()[next[state]]), m)) {
        Diagram stuck = joined({repeated(h, n - step), states.list()[next[state]]});
        reduce_to_tail(m, stuck);
      }
    }
    current.resize(kept);
  }
  DiagramList result;
  for (const std::size_t state : current) result.push_back(states.list()[state]);
  result.sort_unique();
  return result;
}

}  // namespace hirz
