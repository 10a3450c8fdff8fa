// The paper tries every substitution for the x layers: about 4^m for each state. But a reduction
// sees only which of the amounts 1..m the x layers take, so this file loops over those subsets.
#include "diagram/tails.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

#include "common/error.hpp"
#include "common/limits.hpp"
#include "diagram/packed_states.hpp"

namespace hirz {
namespace {

using Window = std::array<Layer, limits::tails_multiplicity>;
using Amounts = std::uint32_t;  // bit v-1 stands for the amount v

constexpr std::size_t bytes_per_tail = 100;

void require_symbolic(int m, const SymbolicDiagram& diagram) {
  require_range("M", m, 2, limits::tails_multiplicity);
  if (std::cmp_not_equal(diagram.layers.size(), m) || diagram.unknowns >= m) {
    fail(Exit::bad_input, "D is {}, but it must have M = {} layers and then at most {} x",
         to_string(diagram), m, m - 1);
  }
}

// The x layers are no higher than the last known layer, and lower than it if it is below m.
int largest_amount(int m, DiagramView known) {
  return known[m - 1] >= m ? m : std::max(known[m - 1] - 1, 0);
}

// Reduces the known layers, given what the x layers took. Returns false if they are stuck.
bool reduce_known(int m, DiagramView known, Amounts taken, Window& out) {
  std::ranges::copy(known, out.begin());
  Amounts left = ((Amounts{1} << m) - 1) & ~taken;
  for (int x = m - 1; left != 0; --x) {
    const int amount = known[x] < m ? known[x] : static_cast<int>(std::bit_width(left));
    if (amount == 0 || (left >> (amount - 1) & 1U) == 0) return false;
    left ^= Amounts{1} << (amount - 1);
    out[x] -= amount;
  }
  return true;
}

// An x layer survives only if it is at least m high, and such layers take m, m-1, ... in turn.
// When the last known layer is m, the one that takes m is used up. Fewer survivors are possible.
int most_survivors(int m, DiagramView known, Amounts taken) {
  const int top_run = std::countl_one(taken << (32 - m));
  return known[m - 1] == m ? std::max(top_run - 1, 0) : top_run;
}

// The subsets of 1..largest, smaller ones first.
std::vector<Amounts> subsets_by_size(int largest) {
  std::vector<Amounts> subsets(std::size_t{1} << largest);
  std::iota(subsets.begin(), subsets.end(), 0);
  std::ranges::stable_sort(subsets, {}, [](Amounts taken) { return std::popcount(taken); });
  return subsets;
}

// How many of them have at most `most` elements.
std::size_t subsets_up_to(int largest, int most) {
  std::size_t total = 1;
  std::size_t binomial = 1;
  for (int size = 1; size <= std::min(most, largest); ++size) {
    binomial = binomial * (largest - size + 1) / size;
    total += binomial;
  }
  return total;
}

// Wide enough for the tallest layer, and for the amount m.
int layer_bits(const SymbolicDiagram& start) {
  return static_cast<int>(
      std::bit_width(std::max<std::size_t>(std::ranges::max(start.layers), start.layers.size())));
}

DiagramView trimmed(int m, const Window& window) {
  while (m > 0 && window[m - 1] == 0) --m;
  return {window.data(), static_cast<std::size_t>(m)};
}

// States by decreasing size, since each reduction shrinks the known layers. A state with more x
// layers stands for all those with fewer, so each is expanded once, with the most that it can have.
class TailSearch {
 public:
  TailSearch(int m, const SymbolicDiagram& start, TailsPart part)
      : m_(m), bits_(layer_bits(start)), levels_(cells(start.layers) + 1), subsets_(m + 1) {
    for (std::size_t size = 0; size < levels_.size(); ++size) {
      const auto residue = static_cast<std::int64_t>(size % conditions(m));
      in_part_.push_back(residue * part.count / conditions(m) == part.index ? 1 : 0);
    }
    levels_.back().add(pack(start.layers) + start.unknowns);
  }

  Tails run() {
    const std::size_t start_size = levels_.size() - 1;
    std::vector<PackedState> found;
    for (std::size_t size = start_size + 1; size-- > 0;) {
      for (const PackedState state : levels_[size].release()) {
        const Window known = unpack(state);
        const bool is_tail = std::cmp_less(nonzero_layers(trimmed(m_, known)), m_);
        if (is_tail && size < start_size && in_part_[size] != 0) found.push_back(state);
        if (!is_tail || unknowns_of(state) > 0 || size == start_size) expand(state, known, size);
      }
      std::size_t bytes = found.size() * bytes_per_tail;
      for (std::size_t i = size - std::min<std::size_t>(size, conditions(m_)); i < size; ++i) {
        bytes += levels_[i].bytes();
      }
      require_memory(static_cast<double>(bytes), "the set of tails");
    }
    std::ranges::sort(found);
    Tails result{{}, has_hole_};
    for (const PackedState state : found) result.diagrams.push_back(trimmed(m_, unpack(state)));
    return result;
  }

 private:
  struct Subset {
    PackedState lost_by_high_layers;  // what the known layers lose if none is below m
    Amounts taken;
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

  const std::vector<Subset>& subsets(int largest) {
    std::vector<Subset>& list = subsets_[largest];
    if (!list.empty()) return list;
    const Diagram high = repeated(m_, m_);
    for (const Amounts taken : subsets_by_size(largest)) {
      Window left;
      reduce_known(m_, high, taken, left);
      const DiagramView rest(left.data(), m_);
      list.push_back({pack(high) - pack(rest), taken, static_cast<int>(cells(high) - cells(rest))});
    }
    return list;
  }

  void expand(PackedState state, const Window& window, std::size_t size) {
    const DiagramView known(window.data(), m_);
    const int unknowns = unknowns_of(state);
    const bool all_high = std::ranges::min(known) >= m_;
    const int largest = largest_amount(m_, known);
    const std::vector<Subset>& choices = subsets(largest);
    for (const Subset& subset : std::span(choices).first(subsets_up_to(largest, unknowns))) {
      const int survivors = most_survivors(m_, known, subset.taken);
      const bool possible = std::cmp_less_equal(subset.lost_cells, size);
      if (possible && survivors == 0 && in_part_[size - subset.lost_cells] == 0) continue;
      Window next;
      if (all_high) {
        levels_[size - subset.lost_cells].add(state - unknowns - subset.lost_by_high_layers +
                                              survivors);
      } else if (reduce_known(m_, known, subset.taken, next)) {
        levels_[size - subset.lost_cells].add(pack(next) + survivors);
      } else {
        has_hole_ = true;
      }
    }
  }

  int m_;
  int bits_;
  std::vector<StateSet> levels_;  // by the size of the known layers
  std::vector<std::uint8_t> in_part_;
  std::vector<std::vector<Subset>> subsets_;  // by their largest allowed amount
  bool has_hole_ = false;
};

}  // namespace

std::string to_string(const SymbolicDiagram& diagram) {
  std::string text = to_string(diagram.layers);
  for (int i = 0; i < diagram.unknowns; ++i) text += ",x";
  return text;
}

std::vector<SymbolicDiagram> symb_reduce(int m, const SymbolicDiagram& diagram) {
  require_symbolic(m, diagram);
  std::set<SymbolicDiagram> found;
  for (const Amounts taken : subsets_by_size(largest_amount(m, diagram.layers))) {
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
  return TailSearch(m, start, part).run();
}

double estimated_tails(int m, const SymbolicDiagram& start) {
  const double height = static_cast<double>(start.layers.back()) / (2 * m - 1);
  return 0.8 * std::pow(3.0, m) * std::pow(height, m / 2.0);
}

}  // namespace hirz
