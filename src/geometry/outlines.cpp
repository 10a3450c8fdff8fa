// Most outlines add nothing: if two dents differ by admissible losses, the smaller has all the
// diagrams of the larger. The few that are left are followed together, one layer at a time.
#include "geometry/outlines.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/error.hpp"
#include "base/wide_loops.hpp"

namespace hirz {
namespace {

// Whether the dent is the smaller one and k-admissible losses, in the layers from the i-th to
// before the k-th, where the i-th loses at most `most`.
bool differs_by_losses(const Losses& dent, const Losses& smaller, int k, int i, int most) {
  for (; i < k; ++i) {
    const int loss = dent[i] - smaller[i];
    if (loss < 0 || loss > most) return false;
    most = loss_bounds[k - i][loss].next;
  }
  return true;
}

void require_room(int layers, int lacking_layers) {
  if (layers > most_admissible_layers || lacking_layers > most_losing_layers)
    fail(Exit::failure, "the search has reached diagrams of {} layers: try another --seed", layers);
}

// The losses of the layers from `first` on, which move `shift` places to the left.
Losses part_of(const Losses& losses, int first, int shift = 0) {
  Losses part{};
  std::copy(losses.begin() + first, losses.end() - shift, part.begin() + first + shift);
  return part;
}

// Losses are admissible if no slack is negative. It is linear, so a diagram must have at least the
// slack of its outline's dent.
int slack_of(int loss, int next, int width) {
  return (loss - next) * width - loss;
}

// So many are simply tried.
constexpr std::size_t few_dents = 3;

void fill_demands(Bundle& bundle, int k) {
  bundle.demands.resize((bundle.dents.size() + demand_lanes - 1) / demand_lanes * k);
  for (std::size_t n = 0; n < bundle.dents.size(); ++n) {
    const Losses& dent = bundle.dents[n].lacks;
    for (int i = 0; i < k; ++i) {
      Demands& demands = bundle.demands[n / demand_lanes * k + i];
      demands.fall[n % demand_lanes] = static_cast<std::int8_t>(dent[i] - dent[i + 1]);
      demands.slack[n % demand_lanes] =
          static_cast<std::int8_t>(slack_of(dent[i], dent[i + 1], k - i));
    }
  }
}

// A bundle can have hundreds of dents, of which a few are worth a try. The i-th layer that survives
// has lost at most j - i cells, and more than the next one. That bounds its fall and its slack
// before.
HIRZ_WIDE_LOOPS void find_possible(const Bundle& bundle, int j, int vanished, const Losses& reduced,
                                   std::vector<const Dent*>& possible) {
  possible.clear();
  for (std::size_t first = 0; first < bundle.dents.size(); first += demand_lanes) {
    std::array<std::uint8_t, demand_lanes> are_met{};
    std::fill_n(are_met.begin(), std::min(demand_lanes, bundle.dents.size() - first), 1);
    for (int i = 0, width = j - vanished; width > 0 && !bundle.demands.empty(); ++i, --width) {
      const Demands& demands = bundle.demands[first / demand_lanes * j + vanished + i];
      const auto fall = static_cast<std::int8_t>(reduced[i] - reduced[i + 1] - 1);
      const auto slack = static_cast<std::int8_t>(
          std::clamp(slack_of(reduced[i], reduced[i + 1], width) + vanished, INT8_MIN, INT8_MAX));
#pragma GCC unroll 1
      for (std::size_t n = 0; n < demand_lanes; ++n)
        are_met[n] &= (demands.fall[n] <= fall ? 1 : 0) & (demands.slack[n] <= slack ? 1 : 0);
    }
    const auto words = std::bit_cast<std::array<std::uint64_t, demand_lanes / 8>>(are_met);
    for (std::size_t word = 0; word < words.size(); ++word) {
      for (std::size_t n = 8 * word; words[word] != 0 && n < 8 * word + 8; ++n) {
        if (are_met[n] != 0) possible.push_back(&bundle.dents[first + n]);
      }
    }
  }
}

// Lists the diagrams of one bundle, between two words of losses.
class BundleLister {
 public:
  BundleLister(int k, int layers, int lost, std::vector<Losses>& out, const EarlyGroups& early)
      : k_(k), layers_(layers), lost_(lost), out_(out), early_(early) {}

  // `first` belongs to the list, and `end` does not. Null is no bound.
  void run(const std::vector<Dent>& dents, const Losses* first, const Losses* end) {
    open_.clear();
    for (const auto& [dent, cells] : dents) {
      const Open outline{&dent, layers_ - 1 - dent[0], lost_ - cells};
      if (0 <= outline.left && outline.left <= loss_bounds[k_][outline.most].total)
        open_.push_back(outline);
    }
    if (!open_.empty()) extend(0, 0, first, end);
  }

 private:
  // An outline for which the layers so far are admissible, and can be completed.
  struct Open {
    const Losses* dent;
    int most;  // that the next layer may lose
    int left;  // that all further layers must lose
  };

  // The open outlines are the last ones in the list, from `begin` on.
  void extend(int i, std::size_t begin, const Losses* first, const Losses* end) {
    const std::size_t count = open_.size();
    if (i == k_ && end != nullptr) return;
    const Open only = open_[begin];
    if (i == k_ || (count == begin + 1 && first == nullptr && end == nullptr &&
                    count_losses(k_ - i, only.most, only.left) <= early_.size)) {
      Losses base = *only.dent;
      std::copy_n(chosen_.begin(), i, base.begin());
      append_with_losses(base, k_, i, only.most, only.left, out_);
      if (out_.size() >= early_.size) early_.take({layers_, std::exchange(out_, {})});
      return;
    }
    int highest = 0;
    for (const Open& open : std::span(open_).subspan(begin))
      highest = std::max(highest, (*open.dent)[i] + std::min(open.most, open.left));
    if (first != nullptr) highest = std::min<int>(highest, (*first)[i]);
    for (int lacking = highest; lacking >= (end == nullptr ? 0 : (*end)[i]); --lacking) {
      if (!open_next(i, lacking, begin, count)) break;
      if (open_.size() == count) continue;
      chosen_[i] = lacking;
      const auto while_equal = [&](const Losses* word) {
        return word != nullptr && (*word)[i] == lacking ? word : nullptr;
      };
      extend(i + 1, count, while_equal(first), while_equal(end));
      open_.resize(count);
    }
  }

  // Appends those that stay open if layer i lacks so many cells. Returns false if that is too few
  // for all of them.
  bool open_next(int i, int lacking, std::size_t begin, std::size_t count) {
    bool is_enough = false;
    for (std::size_t n = begin; n < count; ++n) {
      const auto [dent, most, left] = open_[n];
      const int loss = lacking - (*dent)[i];
      if (loss < 0 || loss_bounds[k_ - i][loss].total < left) continue;
      is_enough = true;
      if (loss > most || loss > left) continue;
      const Open next{dent, loss_bounds[k_ - i][loss].next, left - loss};
      const auto covers_next = [&](const Open& other) {
        return differs_by_losses(*next.dent, *other.dent, k_, i + 1, other.most - next.most);
      };
      if (std::ranges::none_of(std::span(open_).subspan(count), covers_next)) open_.push_back(next);
    }
    return is_enough;
  }

  int k_;
  int layers_;
  int lost_;
  std::vector<Losses>& out_;
  const EarlyGroups& early_;
  std::vector<Open> open_;
  Losses chosen_{};
};

}  // namespace

Losses dent_of_outline(int rise_ended, int falling, int q) {
  Losses dent{};
  for (int i = 0; i < std::min(rise_ended, most_losing_layers + 1); ++i)
    dent[i] = rise_ended - i + (std::max(falling - i, 0) + q - 1) / q;
  return dent;
}

// Once q is the number of falling layers, a larger one gives the same dent.
void Outlines::add_dents(int layers, int rise_ended, std::vector<Dent>& found) const {
  for (int falling = 0; falling <= rise_ended; ++falling) {
    for (int q = 1; q <= std::max(falling, 1); ++q) {
      const Losses dent = dent_of_outline(rise_ended, falling, q);
      if (layers - dent[0] >= least_height_) found.push_back({dent, dent.total()});
    }
  }
}

const Outlines::Needed& Outlines::needed(int k, int layers) {
  require_room(layers, 0);
  Needed& found = needed_.at(k)[layers];
  if (!found.bundles.empty()) return found;
  std::vector<Dent> all(1);
  for (int ended = 1; ended <= std::min(layers - least_top_, most_losing_layers); ++ended)
    add_dents(layers, ended, all);
  std::ranges::stable_sort(all, {}, &Dent::cells);
  int most_lacking = 0;
  for (const Dent& dent : all) {
    std::vector<Dent>& bundle = found.bundles[part_of(dent.lacks, k)].dents;
    const auto covers = [&](const Dent& smaller) {
      return differs_by_losses(dent.lacks, smaller.lacks, k, 0, layers);
    };
    if (std::ranges::none_of(bundle, covers)) bundle.push_back(dent);
    const int most_lost = loss_bounds[k][layers - 1 - dent.lacks[0]].total;
    most_lacking = std::max(most_lacking, dent.cells + most_lost);
  }
  for (auto& [shared, bundle] : found.bundles) {
    if (bundle.dents.size() > few_dents) fill_demands(bundle, k);
  }
  found.least_area = static_cast<int>(conditions(layers)) - most_lacking;
  return found;
}

std::vector<DiagramGroup> Outlines::list(int k, int area, std::uint64_t first, std::uint64_t last,
                                         const EarlyGroups& early) {
  const auto [first_layers, first_word] = admissible_with_number(k, area, first);
  const auto [last_layers, last_word] = last >= count_admissible(k, area)
                                            ? std::pair(INT32_MAX, Losses{})
                                            : admissible_with_number(k, area, last);
  std::vector<DiagramGroup> groups;
  for (int layers = first_layers; layers <= last_layers; ++layers) {
    require_room(layers, layers - least_top_);
    if (needed(k, layers).least_area > area) break;
    DiagramGroup group{layers, {}};
    group.losses.reserve(std::min(count_admissible(k, area, layers), last - first) * 9 / 8);
    BundleLister lister(k, layers, static_cast<int>(conditions(layers)) - area, group.losses,
                        early);
    for (const auto& [shared, bundle] : needed(k, layers).bundles) {
      lister.run(bundle.dents, layers == first_layers && first > 0 ? &first_word : nullptr,
                 layers == last_layers ? &last_word : nullptr);
    }
    if (!group.losses.empty()) groups.push_back(std::move(group));
  }
  return groups;
}

// Such a preimage would not fit Losses. The last layers of the dents show whether there is one.
void Outlines::require_no_preimage(int j, int before, int vanished, const Losses& reduced) const {
  const int rise_ended = reduced.losing_layers() + vanished;
  std::vector<Dent> dents;
  add_dents(before, rise_ended, dents);
  std::vector<Losses> found;
  for (const Dent& dent : dents) {
    if (part_of(dent.lacks, j) == part_of(reduced, j - vanished, vanished))
      append_preimages(j, before, dent.lacks, vanished, reduced, found);
  }
  if (!found.empty()) require_room(before, rise_ended);
}

// Each of the last j layers of a preimage vanishes or loses a cell, and the others are as in its
// outline. So if some of those lack cells, all that the diagram lacks lies beyond the least top.
std::size_t Outlines::add_preimages(int j, int layers, const Losses& losses,
                                    std::vector<DiagramGroup>& groups) {
  const int lacking = losses.losing_layers();
  const int most_survivors = std::min(j, lacking);
  const int least_survivors = layers - lacking >= least_top_ ? 0 : lacking;
  if (least_survivors > most_survivors) return 0;
  const auto area = conditions(layers) - losses.total() + conditions(j);
  std::size_t count = 0;
  for (int survivors = most_survivors; survivors >= least_survivors; --survivors) {
    const int vanished = j - survivors;
    const int before = layers + vanished;
    // From one layer to the next, a dent changes by at most 2.
    if (losses[survivors] > losses[survivors + 1] + 2) break;
    if (needed(j, std::min(before, least_top_ + most_losing_layers)).least_area > area) break;
    if (survivors < lacking && lacking + vanished > most_losing_layers) {
      require_no_preimage(j, before, vanished, losses);
      continue;
    }
    const auto& all = needed(j, before).bundles;
    const auto bundle =
        survivors == lacking ? all.begin() : all.find(part_of(losses, survivors, vanished));
    if (bundle == all.end()) continue;
    const auto lost = conditions(before) - area;
    static thread_local std::vector<Losses> found;
    static thread_local std::vector<const Dent*> possible;
    found.clear();
    find_possible(bundle->second, j, vanished, losses, possible);
    for (const Dent* dent : possible) {
      if (lost - dent->cells <= loss_bounds[j][before - 1 - dent->lacks[0]].total)
        append_preimages(j, before, dent->lacks, vanished, losses, found);
    }
    if (found.empty()) continue;
    if (possible.size() > 1) {
      std::ranges::sort(found);
      found.erase(std::unique(found.begin(), found.end()), found.end());
    }
    auto group = std::ranges::find(groups, before, &DiagramGroup::layers);
    if (group == groups.end()) group = groups.insert(group, {before, {}});
    group->losses.insert(group->losses.end(), found.begin(), found.end());
    count += found.size();
  }
  return count;
}

}  // namespace hirz
