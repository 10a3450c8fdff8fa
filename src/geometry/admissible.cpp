// The losses are chosen from the right. If `width` layers may still lose cells, and the first of
// them loses L, then the next loses at most L(width-1)/width.
#include "geometry/admissible.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "base/error.hpp"

namespace hirz {
namespace {

struct LossBounds {
  std::uint16_t next = 0;   // of the next layer
  std::uint16_t total = 0;  // of this layer and all that follow
};

// By width, and by the loss of the first layer.
constexpr auto loss_bounds = [] {
  std::array<std::array<LossBounds, most_admissible_layers>, most_losing_layers + 1> table{};
  for (int width = 1; width <= most_losing_layers; ++width) {
    for (int loss = 0; loss < most_admissible_layers; ++loss) {
      const int next = loss * (width - 1) / width;
      table[width][loss] = {static_cast<std::uint16_t>(next),
                            static_cast<std::uint16_t>(loss + table[width - 1][next].total)};
    }
  }
  return table;
}();

// In how many ways `width` layers can lose each total, if the first loses at most `most`.
const std::vector<std::uint64_t>& ways_to_lose(int width, int most) {
  static thread_local std::map<std::pair<int, int>, std::vector<std::uint64_t>> known;
  std::vector<std::uint64_t>& ways = known[{width, most}];
  if (!ways.empty()) return ways;
  if (most == 0) return ways = {1};
  ways = ways_to_lose(width, most - 1);
  ways.resize(loss_bounds[width][most].total + 1);
  const std::vector<std::uint64_t>& rest = ways_to_lose(width - 1, loss_bounds[width][most].next);
  for (std::size_t total = 0; total < rest.size(); ++total) ways[most + total] += rest[total];
  return ways;
}

// Calls visit(layers, lost cells) for each triangle that has k-admissible diagrams of this area.
template <class Visit>
void for_each_triangle(int k, int area, Visit visit) {
  for (int layers = least_multiplicity_for(area);; ++layers) {
    const int lost = static_cast<int>(conditions(layers)) - area;
    if (lost > loss_bounds.at(k).at(layers - 1).total) return;
    visit(layers, lost);
  }
}

struct LossLister {
  int k = 0;
  std::uint64_t to_skip = 0;
  std::uint64_t wanted = 0;
  std::vector<Losses>* out = nullptr;
  Losses losses{};

  void extend(int i, int most, int left) {
    if (left == 0) {
      out->push_back(losses);
      --wanted;
      return;
    }
    const auto& bounds = loss_bounds[k - i];
    for (int loss = std::min(most, left); bounds[loss].total >= left && wanted > 0; --loss) {
      if (to_skip > 0 && skips(ways_to_lose(k - i - 1, bounds[loss].next)[left - loss])) continue;
      losses[i] = loss;
      extend(i + 1, bounds[loss].next, left - loss);
    }
    losses[i] = 0;
  }

  bool skips(std::uint64_t count) {
    if (count > to_skip) return false;
    to_skip -= count;
    return true;
  }
};

// Hands out the amounts 1, ..., j in turn. Each is the height of the next layer that vanishes,
// from the right, or what the next layer that survives has lost, from the left. The losses before
// `right` and from `left` on are known.
struct PreimageLister {
  int j = 0;
  int layers = 0;  // of a preimage
  int vanished = 0;
  const Losses& reduced;
  std::vector<Losses>& out;
  Losses losses{};

  [[nodiscard]] bool is_below(int i, int loss, int right) const {
    return right == 0 || loss * (j - right + 1) <= losses[right - 1] * (j - i);
  }
  [[nodiscard]] bool is_above(int i, int loss, int left) const {
    return losses[left] * (j - i) <= loss * (j - left);
  }

  void extend(int right, int left) {
    if (right == left) return out.push_back(losses);
    const int amount = right + j - left + 1;
    if (left > vanished) {
      const int i = left - 1;
      const int loss = reduced[i - vanished] - amount;
      // A later amount would be larger, and leave this layer an even smaller loss.
      if (loss < 0 || !is_above(i, loss, left)) return;
      if (layers - i - loss >= j && is_below(i, loss, right)) {
        losses[i] = loss;
        extend(right, left - 1);
      }
    }
    const int loss = layers - right - amount;
    if (right < vanished && is_below(right, loss, right) && is_above(right, loss, left)) {
      losses[right] = loss;
      extend(right + 1, left);
    }
  }
};

}  // namespace

Diagram diagram_with_losses(int layers, const Losses& losses) {
  Diagram diagram = staircase(1, 1, layers);
  for (int i = 0; losses[i] > 0; ++i) diagram[layers - 1 - i] -= losses[i];
  return diagram;
}

std::uint64_t count_admissible(int k, int area) {
  std::uint64_t count = 0;
  for_each_triangle(k, area,
                    [&](int layers, int lost) { count += ways_to_lose(k, layers - 1)[lost]; });
  return count;
}

std::vector<DiagramGroup> list_admissible(int k, int area, std::uint64_t first,
                                          std::uint64_t last) {
  std::vector<DiagramGroup> groups;
  LossLister lister{k, first, last - first};
  for_each_triangle(k, area, [&](int layers, int lost) {
    const std::uint64_t count = ways_to_lose(k, layers - 1)[lost];
    if (lister.wanted == 0 || lister.skips(count)) return;
    lister.out = &groups.emplace_back(DiagramGroup{layers, {}}).losses;
    lister.out->reserve(std::min(count, lister.wanted));
    lister.extend(0, layers - 1, lost);
  });
  return groups;
}

// Each of the last j layers of a preimage vanishes or loses a cell, and no other layer has lost
// any. So the number of layers with losses tells how many have vanished.
std::size_t add_preimages(int j, int layers, const Losses& losses,
                          std::vector<DiagramGroup>& groups) {
  if (losses[j] > 0) return 0;
  const auto vanished = static_cast<int>(j - (std::ranges::find(losses, 0) - losses.begin()));
  const int before = layers + vanished;
  if (before > most_admissible_layers)
    fail(Exit::failure, "the search has reached diagrams of {} layers: try another --seed", before);
  const auto lost = std::accumulate(losses.begin(), losses.end(), 0) + conditions(before) -
                    conditions(layers) - conditions(j);
  if (lost > loss_bounds[j][before - 1].total) return 0;
  auto group = std::ranges::find(groups, before, &DiagramGroup::layers);
  if (group == groups.end()) group = groups.insert(group, {before, {}});
  const std::size_t known = group->losses.size();
  PreimageLister{j, before, vanished, losses, group->losses}.extend(0, j);
  return group->losses.size() - known;
}

int least_multiplicity_for(int spare) {
  int j = 0;
  while (conditions(j) < spare) ++j;
  return j;
}

Losses final_losses(int spare) {
  const int j = least_multiplicity_for(spare);
  Losses losses{};
  for (int amount = j, i = 0; amount > 0; --amount) {
    if (amount != conditions(j) - spare) losses.at(i++) = amount;
  }
  return losses;
}

}  // namespace hirz
