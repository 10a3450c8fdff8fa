// Tails that begin alike are neighbours in the sorted list, so the trie needs no pointers.
#include "paper/check/walk_plan.hpp"

#include <algorithm>

namespace hirz {
namespace {

class WalkCompiler {
 public:
  WalkCompiler(const DiagramList& tails, WalkPlan& plan) : tails_(tails), plan_(plan) {
    sizes_.reserve(tails.size());
    for (const DiagramView tail : tails) sizes_.push_back(cells(tail));
  }

  void run() {
    plan_.envelope = envelope_of(tails_, 0, tails_.size(), 0);
    plan_.most_cells = most_cells(0, tails_.size());
    compile({0, tails_.size(), 0, plan_.envelope}, 0);
  }

 private:
  // The tails [first, last) agree before layer `depth`; the frame holds `layers` from there on.
  struct Node {
    std::size_t first;
    std::size_t last;
    std::size_t depth;
    Diagram layers;
  };

  void add(WalkStep::Kind kind, std::size_t a = 0, std::size_t b = 0) {
    plan_.steps.push_back({kind, static_cast<std::uint32_t>(a), static_cast<std::uint32_t>(b)});
  }

  [[nodiscard]] std::size_t most_cells(std::size_t first, std::size_t last) const {
    return *std::max_element(sizes_.data() + first, sizes_.data() + last);
  }

  [[nodiscard]] std::size_t rows_of(const Node& node) const {
    return cells(node.layers) + plan_.passengers;
  }

  // Opens the frame of `child`, whose layers start at `row` of the frame of `parent`.
  void open_frame(const Node& parent, const Node& child, std::size_t row) {
    add(WalkStep::Kind::open, most_cells(child.first, child.last));
    if (child.last == parent.last) add(WalkStep::Kind::replace);
    const auto copy = [&](std::size_t from, std::size_t count) {
      WalkStep& last = plan_.steps.back();
      if (last.kind == WalkStep::Kind::copy && last.a + last.b == from) {
        last.b += count;
      } else if (count > 0) {
        add(WalkStep::Kind::copy, from, count);
      }
    };
    for (std::size_t x = 0; x < child.layers.size(); ++x) {
      copy(row, child.layers[x]);
      row += parent.layers[child.depth - parent.depth + x];
    }
    copy(cells(parent.layers), plan_.passengers);
  }

  // The last child continues in this loop, so a long chain of tails needs no stack of frames.
  void compile(Node node, std::size_t rows_below) {
    const std::size_t first_step = plan_.steps.size();
    while (node.first < node.last) node = compile_node(node, rows_below);
    // Once a row vanishes, no tail that is still to come in this frame can be good.
    for (std::size_t i = first_step; i < plan_.steps.size(); ++i) {
      WalkStep& step = plan_.steps[i];
      if (step.kind == WalkStep::Kind::eliminate && step.b == 0) step.b = plan_.steps.size();
    }
  }

  // Returns the last child, or an empty node.
  Node compile_node(const Node& node, std::size_t rows_below) {
    const std::size_t top = rows_below + rows_of(node);
    plan_.stack_rows = std::max(plan_.stack_rows, top);
    const DiagramView lowest = tails_[node.first].subspan(node.depth);
    const DiagramView highest = tails_[node.last - 1].subspan(node.depth);
    const auto common =
        static_cast<std::size_t>(std::ranges::mismatch(lowest, highest).in1 - lowest.begin());
    const std::size_t fork = node.depth + common;
    const std::size_t fork_row = cells(lowest.first(common));

    std::size_t eliminated = 0;
    const auto eliminate_to = [&](std::size_t row) {
      if (row > eliminated) add(WalkStep::Kind::eliminate, row - eliminated);
      eliminated = row;
    };
    std::size_t first = node.first;
    if (common == lowest.size()) {
      eliminate_to(fork_row);
      add(WalkStep::Kind::reach, first++);
    }
    for (std::size_t last = first; first < node.last; first = last) {
      const Layer height = tails_[first][fork];
      while (last < node.last && tails_[last][fork] == height) ++last;
      eliminate_to(fork_row + height);
      if (tails_[first].size() == fork + 1) add(WalkStep::Kind::reach, first++);
      if (first == last) continue;
      Node child{first, last, fork + 1, envelope_of(tails_, first, last, fork + 1)};
      open_frame(node, child, fork_row + node.layers[common]);
      if (last == node.last) {
        add(WalkStep::Kind::forget);
        return child;
      }
      compile(std::move(child), top);
      add(WalkStep::Kind::close);
    }
    return {0, 0, 0, {}};
  }

  const DiagramList& tails_;
  WalkPlan& plan_;
  std::vector<std::uint32_t> sizes_;
};

}  // namespace

Diagram envelope_of(const DiagramList& tails, std::size_t first, std::size_t last,
                    std::size_t depth) {
  Diagram envelope;
  for (std::size_t i = first; i < last; ++i) {
    const DiagramView layers = tails[i].subspan(depth);
    if (layers.size() > envelope.size()) envelope.resize(layers.size());
    for (std::size_t x = 0; x < layers.size(); ++x) envelope[x] = std::max(envelope[x], layers[x]);
  }
  return envelope;
}

WalkPlan plan_walk(const DiagramList& tails, std::size_t passengers) {
  WalkPlan plan;
  plan.passengers = passengers;
  WalkCompiler(tails, plan).run();
  return plan;
}

}  // namespace hirz
