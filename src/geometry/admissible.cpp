// The losses are chosen from the right. If `width` layers may still lose cells, and the first of
// them loses L, then the next loses at most L(width-1)/width.
#include "geometry/admissible.hpp"

#include <algorithm>
#include <cstring>
#include <map>

#include "base/error.hpp"

namespace hirz {
namespace {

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

// Losses fall strictly, so up to 44 cells lie in eight layers, which are one machine word. Most of
// the time of a list would go into these last layers, so their losses come from a table.
constexpr int most_in_ending = 44;

struct Endings {
  std::vector<std::uint64_t> words;
  std::array<int, most_in_ending + 1> first{};  // of those whose first loss is at most this
};

const Endings& endings_for(int width, int total);

void choose_losses(Losses& losses, int i, int width, int most, int left, std::vector<Losses>& out) {
  if (left <= most_in_ending) {
    const Endings& endings = endings_for(width, left);
    const auto words = std::span(endings.words).subspan(endings.first[std::min(most, left)]);
    std::uint64_t base = 0;
    std::memcpy(&base, &losses[i], sizeof base);
    auto next = out.insert(out.end(), words.size(), losses);
    // No byte of the sum passes 255.
    for (std::uint64_t word : words) std::memcpy(&(*next++)[i], &(word += base), sizeof word);
    return;
  }
  const std::uint8_t dent = losses[i];
  const auto& bounds = loss_bounds[width];
  for (int loss = std::min(most, left); bounds[loss].total >= left; --loss) {
    losses[i] = dent + loss;
    choose_losses(losses, i + 1, width - 1, bounds[loss].next, left - loss, out);
  }
  losses[i] = dent;
}

Endings make_endings(int width, int total) {
  if (total == 0) return {{0}};
  Endings endings;
  for (int loss = total; loss >= 0; --loss) {
    endings.first[loss] = static_cast<int>(endings.words.size());
    if (loss_bounds[width][loss].total < total) continue;
    Losses start{{static_cast<std::uint8_t>(loss)}};
    std::vector<Losses> found;
    choose_losses(start, 1, width - 1, loss_bounds[width][loss].next, total - loss, found);
    for (const Losses& losses : found)
      std::memcpy(&endings.words.emplace_back(), losses.data(), sizeof(std::uint64_t));
  }
  return endings;
}

const Endings& endings_for(int width, int total) {
  static thread_local std::vector<std::array<Endings, most_in_ending + 1>> known(
      most_losing_layers + 1);
  Endings& endings = known[width][total];
  if (endings.words.empty()) endings = make_endings(width, total);
  return endings;
}

// Hands out the amounts 1, ..., j in turn. Each is the height of the next layer that vanishes,
// from the right, or what the next layer that survives has lost, from the left. The losses before
// `right` and from `left` on are known.
struct PreimageLister {
  int j = 0;
  int layers = 0;  // of a preimage
  int vanished = 0;
  const Losses& dent;
  const Losses& reduced;
  std::vector<Losses>& out;
  Losses losses{};  // without the dent

  [[nodiscard]] bool is_below(int i, int loss, int right) const {
    return right == 0 || loss * (j - right + 1) <= losses[right - 1] * (j - i);
  }
  [[nodiscard]] bool is_above(int i, int loss, int left) const {
    return losses[left] * (j - i) <= loss * (j - left);
  }

  void extend(int right, int left) {
    if (right == left) {
      std::ranges::transform(losses, dent, out.emplace_back().begin(), std::plus());
      return;
    }
    const int amount = right + j - left + 1;
    // A later amount would make the next layer that vanishes higher, and its loss even smaller.
    if (right < vanished && !is_above(right, layers - right - dent[right] - amount, left)) return;
    if (left > vanished) {
      const int i = left - 1;
      const int loss = reduced[i - vanished] - dent[i] - amount;
      // A later amount would be larger, and leave this layer an even smaller loss.
      if (loss < 0 || !is_above(i, loss, left)) return;
      if (layers - i - dent[i] - loss >= j && is_below(i, loss, right)) {
        losses[i] = loss;
        extend(right, left - 1);
      }
    }
    if (right == vanished) return;
    const int loss = layers - right - dent[right] - amount;
    if (is_below(right, loss, right)) {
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

std::uint64_t count_losses(int width, int most, int left) {
  const std::vector<std::uint64_t>& ways = ways_to_lose(width, most);
  return static_cast<std::size_t>(left) < ways.size() ? ways[left] : 0;
}

// It is 0 from some number of layers on.
std::uint64_t count_admissible(int k, int area, int layers) {
  return count_losses(k, layers - 1, static_cast<int>(conditions(layers)) - area);
}

std::uint64_t count_admissible(int k, int area) {
  std::uint64_t count = 0;
  for (int layers = least_multiplicity_for(area); count_admissible(k, area, layers) > 0; ++layers)
    count += count_admissible(k, area, layers);
  return count;
}

std::pair<int, Losses> admissible_with_number(int k, int area, std::uint64_t number) {
  const auto skips = [&](std::uint64_t count) {
    if (count == 0) fail(Exit::failure, "internal error: no diagram has this number");
    if (count > number) return false;
    number -= count;
    return true;
  };
  int layers = least_multiplicity_for(area);
  while (skips(count_admissible(k, area, layers))) ++layers;
  Losses losses{};
  for (int i = 0, loss = layers - 1, left = static_cast<int>(conditions(layers)) - area; left > 0;
       loss = loss_bounds[k - i++][loss].next) {
    loss = std::min(loss, left);
    while (skips(ways_to_lose(k - i - 1, loss_bounds[k - i][loss].next).at(left - loss))) --loss;
    losses[i] = loss;
    left -= loss;
  }
  return {layers, losses};
}

void append_with_losses(Losses base, int k, int i, int most, int left, std::vector<Losses>& out) {
  choose_losses(base, i, k - i, most, left, out);
}

void append_preimages(int j, int layers, const Losses& dent, int vanished, const Losses& reduced,
                      std::vector<Losses>& out) {
  PreimageLister{j, layers, vanished, dent, reduced, out}.extend(0, j);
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
