// The layers that are cut off the core are reduced into the tails, which makes many of them equal.
#include "paper/plan/cut_products.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "paper/sets/h_tails.hpp"
#include "paper/sets/reductions.hpp"

namespace hirz {
namespace {

// How many last layers the right cuts have in common, from the cut `first` on.
std::size_t common_end(const std::vector<Diagram>& cuts, std::size_t first) {
  const Diagram& cut = cuts[first];
  auto end = cut.rend();
  for (std::size_t i = first + 1; i < cuts.size(); ++i)
    end = std::mismatch(cut.rbegin(), end, cuts[i].rbegin(), cuts[i].rend()).first;
  return end - cut.rbegin();
}

}  // namespace

bool share_tails(const Attempt& a, const Attempt& b) {
  const Recipe steps = recipe(a.family);
  return steps.right_height == 0 && steps.symbolic == recipe(b.family).symbolic;
}

bool all_cut_products(const std::vector<Attempt>& attempts, TailsPart part,
                      const std::function<bool(Product)>& accept) {
  const int m = attempts.front().family.m;
  std::vector<Product> products;
  std::vector<Diagram> right_cuts;
  for (const Attempt& attempt : attempts) {
    if (attempts.size() > 1 && !share_tails(attempts.front(), attempt))
      fail(Exit::failure, "internal error: {} has other tails", to_string(attempt.family));
    auto [lefts, core, no_rights] = left_and_core(m, recipe(attempt.family));
    const auto kept_end = core.end() - attempt.cut.right;
    products.push_back(
        {push_layers(m, reversed(DiagramView(core).first(attempt.cut.left)), std::move(lefts)),
         Diagram(core.begin() + attempt.cut.left, kept_end),
         {}});
    right_cuts.emplace_back(kept_end, core.end());
  }

  const Recipe steps = recipe(attempts.front().family);
  Tails rights = steps.right_height != 0 ? Tails{h_tails(m, steps.right_height)}
                                         : tails(m, steps.symbolic, part);
  if (rights.has_hole) return false;
  if (steps.right_height != 0) {
    DiagramList& lefts = products.front().lefts;
    lefts = lefts.slice(lefts.size() * part.index / part.count,
                        lefts.size() * (part.index + 1) / part.count);
  }

  // The layers with which all the remaining cuts end are pushed once.
  for (std::size_t i = 0, pushed = 0; i < products.size(); ++i) {
    const DiagramView cut = right_cuts[i];
    const std::size_t common = common_end(right_cuts, i);
    rights.diagrams =
        push_layers(m, cut.last(common).first(common - pushed), std::move(rights.diagrams));
    pushed = common;
    products[i].rights = i + 1 == products.size()
                             ? std::exchange(rights.diagrams, {})
                             : push_layers(m, cut.first(cut.size() - common), rights.diagrams);
    if (!accept(std::move(products[i]))) return false;
  }
  return true;
}

}  // namespace hirz
