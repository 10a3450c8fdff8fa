#include "diagram/tail_search.hpp"

#include <utility>

#include "diagram/symbolic_step.hpp"

namespace hirz {
namespace {

// Wide enough for the tallest layer, and for the amount m.
int layer_bits(const SymbolicDiagram& start) {
  return static_cast<int>(
      std::bit_width(std::max<std::size_t>(std::ranges::max(start.layers), start.layers.size())));
}

class TailSearch {
 public:
  TailSearch(int m, const SymbolicDiagram& start, TailsPart part)
      : m_(m), bits_(layer_bits(start)), levels_(cells(start.layers) + 1), subsets_(m + 1) {
    const std::size_t modulus = conditions(m);
    for (std::size_t size = 0; size < levels_.size(); ++size) {
      std::size_t steps = 0;
      while (steps < modulus &&
             std::cmp_not_equal((size + steps) % modulus * part.count / modulus, part.index))
        ++steps;
      to_part_.push_back(steps);
    }
    Diagram ones(m);
    for (int count = 0; count <= m; ++count) {
      if (count > 0) ones[m - count] = 1;
      last_layers_.push_back(pack(ones));
    }
  }

  Tails run(const SymbolicDiagram& start) {
    const PackedState state = pack(start.layers);
    if (is_high(state)) {
      reduce_while_high(state, start.unknowns);
    } else {
      expand(unpack(state), levels_.size() - 1, start.unknowns);
    }
    std::vector<PackedState> found = reduce_by_size();
    std::ranges::sort(found);
    Tails result{{}, has_hole_};
    for (const PackedState tail : found) result.diagrams.push_back(trimmed(m_, unpack(tail)));
    return result;
  }

 private:
  struct Subset {
    PackedState spared;  // what the first layers keep because the x layers take these amounts
    Amounts taken;
    int count;
    int lost_cells;
  };

  [[nodiscard]] PackedState pack(DiagramView layers) const {
    PackedState state = 0;
    for (int x = 0; x < m_; ++x) state = state << bits_ | layers[x];
    return state << unknown_bits;
  }

  [[nodiscard]] Window unpack(PackedState state) const {
    Window layers{};
    state >>= unknown_bits;
    for (int x = m_; x-- > 0; state >>= bits_) layers[x] = state & ((1U << bits_) - 1);
    return layers;
  }

  // The last layer is looked at first, and is usually the lowest.
  [[nodiscard]] bool is_high(PackedState state) const {
    state >>= unknown_bits;
    for (int x = 0; x < m_; ++x, state >>= bits_) {
      if (static_cast<int>(state & ((1U << bits_) - 1)) < m_) return false;
    }
    return true;
  }

  // While no known layer is below m, any reduction is the one in which all x layers survive,
  // followed by single moves: an x layer ends, and the last few known layers lose one cell more.
  // That makes at most m moves from a state, where there are up to 2^m subsets. In this stage the
  // low bits of a state hold how many layers its next move may touch.
  void reduce_while_high(PackedState start, int unknowns) {
    StateSet reached;
    const auto add = [&](PackedState layers, int left, int widest) {
      reached.add(layers + widest);
      while (is_high(layers)) reached.add((layers -= all_surviving(left)) + (m_ - left + 1));
    };
    add(start - all_surviving(unknowns), unknowns, m_ - unknowns + 1);
    do {
      require_memory(4.0 * static_cast<double>(reached.bytes()), "the set of tails");
      for (const PackedState state : std::exchange(reached, {}).release()) {
        const int widest = unknowns_of(state);
        const PackedState layers = state - widest;
        const Window known = unpack(layers);
        const auto size = static_cast<std::size_t>(cells(known));
        for (int count = 1; unknowns > 0 && count <= widest; ++count) {
          // Moves never widen, except after one whose x layer was absent and took nothing.
          const int next_widest = count == m_ - unknowns + 1 ? count + 1 : count;
          if (unknowns > 1 &&
              may_reach_part(size - count, known[m_ - 1] - 1, unknowns - 1, next_widest)) {
            add(layers - last_layers_[count], unknowns - 1, next_widest);
          }
          if (unknowns == 1) keep(layers - last_layers_[count], size - count, 0);
        }
        if (unknowns == 0 || known[m_ - 1] <= 1) {
          keep(layers, size, 0);
        } else if (!is_high(layers)) {
          expand(known, size, std::min(unknowns, known[m_ - 1] - 1));
        }
      }
    } while (--unknowns > 0);
  }

  // With a last known layer below m, only moves and one reduction with x layers are still to come.
  // The moves lower the size by little, and the x layers raise it, modulo conditions(m), by little.
  [[nodiscard]] bool may_reach_part(std::size_t size, int last, int unknowns, int widest) const {
    if (last >= m_) return true;
    const std::size_t lowered = unknowns * widest + conditions(unknowns - 1);
    const std::size_t raised = unknowns * std::max(last - 1, 0);
    return lowered > size || to_part_[size - lowered] <= lowered + raised;
  }

  // What the known layers lose when that many x layers take the largest amounts.
  [[nodiscard]] PackedState all_surviving(int unknowns) const {
    return std::accumulate(last_layers_.begin(), last_layers_.end() - unknowns, PackedState{0});
  }

  // Without x layers, a state keeps its size modulo conditions(m), and so stays in its part.
  void keep(PackedState layers, std::size_t size, int unknowns) {
    if (unknowns > 0 || to_part_[size] == 0) levels_[size].add(layers + unknowns);
  }

  // Larger states first, since each reduction shrinks the known layers. More x layers stand for
  // fewer too, so each state is expanded once, with the most that it can have.
  std::vector<PackedState> reduce_by_size() {
    std::vector<PackedState> found;
    for (std::size_t size = levels_.size(); size-- > 0;) {
      for (const PackedState state : levels_[size].release()) {
        const Window known = unpack(state);
        const bool is_tail = std::find(known.data(), known.data() + m_, 0) != known.data() + m_;
        if (is_tail && to_part_[size] == 0) found.push_back(state);
        if (!is_tail || unknowns_of(state) > 0) expand(known, size, unknowns_of(state));
      }
      require_memory(static_cast<double>(found.size() * bytes_per_tail), "the set of tails");
    }
    return found;
  }

  const std::vector<Subset>& subsets(int largest) {
    std::vector<Subset>& list = subsets_[largest];
    if (!list.empty()) return list;
    for (const Amounts taken : subsets_by_size(largest)) {
      Subset subset{0, taken, std::popcount(taken), static_cast<int>(conditions(m_))};
      Diagram spared(m_);
      for (int amount = largest, x = largest; amount > 0; --amount) {
        spared[amount - 1] += amount;
        if ((taken >> (amount - 1) & 1U) != 0) {
          subset.lost_cells -= amount;
        } else {
          spared[--x] -= amount;
        }
      }
      subset.spared = pack(spared);
      list.push_back(subset);
    }
    return list;
  }

  void expand(const Window& window, std::size_t size, int unknowns) {
    const DiagramView known(window.data(), m_);
    const int largest = largest_amount(m_, known);
    // Usually the amounts that x layers could take would otherwise go to the first layers, in
    // order and all of them high. Then a subset only shifts those, and the rest is reduced once.
    Window next;
    bool regular = reduce_known(m_, known, 0, next);
    for (int x = 0; x < largest && regular; ++x)
      regular = known[x] >= m_ && known[x] - next[x] == x + 1;
    const PackedState plain = pack(next);
    for (const Subset& subset : subsets(largest)) {
      if (subset.count > unknowns) break;
      if (!regular && !reduce_known(m_, known, subset.taken, next)) {
        has_hole_ = true;
        continue;
      }
      keep(regular ? plain + subset.spared : pack(next), size - subset.lost_cells,
           largest == m_ ? most_survivors(m_, known, subset.taken) : 0);
    }
  }

  int m_;
  int bits_;
  std::vector<PackedState> last_layers_;      // one cell in each of the last so many layers
  std::vector<StateSet> levels_;              // by the size of the known layers
  std::vector<std::uint8_t> to_part_;         // by size: how far up the next size of this part is
  std::vector<std::vector<Subset>> subsets_;  // by their largest allowed amount
  bool has_hole_ = false;
};

}  // namespace

Tails search_tails(int m, const SymbolicDiagram& start, TailsPart part) {
  return TailSearch(m, start, part).run(start);
}

}  // namespace hirz
