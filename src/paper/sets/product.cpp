// Pairs that give the same diagram are found by comparing the starts of their diagrams.
#include "paper/sets/product.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/random.hpp"
#include "paper/sets/reductions.hpp"

namespace hirz {

Diagram Product::prefix(std::size_t left) const {
  Diagram result(lefts[left].rbegin(), lefts[left].rend());
  result.insert(result.end(), core.begin(), core.end());
  return result;
}

Diagram Product::diagram(std::uint64_t pair) const {
  return joined({prefix(pair / rights.size()), rights[pair % rights.size()]});
}

Product as_product(DiagramList diagrams) {
  diagrams.sort_unique();
  return {only_empty(), {}, std::move(diagrams)};
}

Product reversed(const Product& product) {
  if (product.core.empty() && product.lefts == only_empty()) return as_product(rev(product.rights));
  return {product.rights, Diagram(product.core.rbegin(), product.core.rend()), product.lefts};
}

std::string fingerprint(const Product& product) {
  std::uint64_t hash = 0;
  const auto mix = [&](std::uint64_t word) { hash = Random(hash ^ word).next(); };
  const auto mix_diagram = [&](DiagramView diagram) {
    std::uint64_t word = diagram.size();
    for (const Layer layer : diagram) word = (word ^ word >> 29U) * 0x9e3779b97f4a7c15ULL + layer;
    mix(word);
  };
  mix_diagram(product.core);
  for (const DiagramList* tails : {&product.lefts, &product.rights}) {
    mix(tails->size());
    for (const DiagramView tail : *tails) mix_diagram(tail);
  }
  return fmt::format("{:016x}", hash);
}

// Two pairs can be one diagram only if one prefix starts the other. Such prefixes are folded into
// the shortest, and what they have beyond it moves to the front of the right tails.
DiagramSet::DiagramSet(Product product) {
  if (product.pairs() == 0) return;
  if (product.lefts.size() == 1) {
    blocks_.push_back(std::move(product));
    runs_.push_back({0, 0});
    return;
  }
  DiagramList prefixes;
  for (std::size_t left = 0; left < product.lefts.size(); ++left) {
    prefixes.push_back(product.prefix(left));
  }
  prefixes.sort_unique();
  std::map<std::vector<Diagram>, std::size_t> block_of_overhangs;
  std::vector<std::pair<std::size_t, Diagram>> places;
  for (std::size_t i = 0; i < prefixes.size();) {
    const DiagramView shortest = prefixes[i];
    std::vector<Diagram> overhangs;
    for (; i < prefixes.size() && prefixes[i].size() >= shortest.size() &&
           std::ranges::equal(prefixes[i].first(shortest.size()), shortest);
         ++i) {
      overhangs.emplace_back(prefixes[i].begin() + std::ssize(shortest), prefixes[i].end());
    }
    const auto [entry, fresh] = block_of_overhangs.emplace(overhangs, blocks_.size());
    if (fresh) {
      Product block{{}, product.core, {}};
      for (const Diagram& overhang : overhangs) {
        for (const DiagramView right : product.rights) {
          block.rights.push_back(joined({overhang, right}));
        }
      }
      block.rights.sort_unique();
      blocks_.push_back(std::move(block));
    }
    Diagram left(shortest.rbegin() + std::ssize(product.core), shortest.rend());
    blocks_[entry->second].lefts.push_back(left);
    places.emplace_back(entry->second, std::move(left));
  }
  for (Product& block : blocks_) block.lefts.sort_unique();
  for (const auto& [block, left] : places)
    runs_.push_back({block, blocks_[block].lefts.find(left)});
}

std::uint64_t DiagramSet::size() const {
  std::uint64_t total = 0;
  for (const Product& block : blocks_) total += block.pairs();
  return total;
}

void DiagramSet::for_each_run(
    const std::function<void(DiagramView, const DiagramList&)>& visit) const {
  for (const Run& run : runs_)
    visit(blocks_[run.block].prefix(run.left), blocks_[run.block].rights);
}

void DiagramSet::for_each(const std::function<void(DiagramView)>& visit) const {
  Diagram diagram;
  for_each_run([&](DiagramView prefix, const DiagramList& rights) {
    for (const DiagramView right : rights) {
      diagram.assign(prefix.begin(), prefix.end());
      diagram.insert(diagram.end(), right.begin(), right.end());
      trim(diagram);
      visit(diagram);
    }
  });
}

}  // namespace hirz
