// A diagram that fails is tried again at fresh points, unless too many of its claim have failed for
// that to be bad luck.
#include "theorem/periodic/claim_ranks.hpp"

#include <map>

#include "algebra/elimination/literal.hpp"
#include "algebra/elimination/square_set.hpp"
#include "base/threads.hpp"

namespace hirz {
namespace {

// Each diagram, with the indices of the claims that need it.
using Needs = std::map<MonomialSpace, std::vector<std::size_t>>;

// Tries fresh points, and keeps only the diagrams that they do not prove good.
void try_squares(int m, Needs& needs, const GeneratorOptions& options, Random& random) {
  std::vector<MonomialSpace> squares;
  squares.reserve(needs.size());
  for (const auto& [rows, owners] : needs) squares.push_back(rows);
  Needs left;
  for (const std::size_t index : unproved_squares(m, squares, options, random))
    left.insert(needs.extract(squares[index]));
  needs = std::move(left);
}

void test_squares(int m, Needs needs, std::vector<bool>& holds, Random& random) {
  constexpr int tries = 4;
  for (int attempt = 0; attempt < tries && !needs.empty(); ++attempt) {
    try_squares(m, needs, {.attempt = attempt, .threads = thread_count()}, random);
    // Bad luck may strike every diagram of a claim once, or a few of them again. More failures mean
    // that the core is too short.
    const int forgiven = attempt == 0 ? INT32_MAX : (attempt + 1 < tries ? 2 : 0);
    std::map<std::size_t, int> failures;
    for (const auto& [rows, owners] : needs) {
      for (const std::size_t owner : owners)
        holds[owner] = holds[owner] && ++failures[owner] <= forgiven;
    }
    std::erase_if(needs, [&](const auto& need) {
      return std::ranges::none_of(need.second, [&](std::size_t owner) { return holds[owner]; });
    });
  }
}

bool all_good_by_literal_ranks(int m, const Diagram& core, const DiagramList& tails,
                               Random& random) {
  constexpr int tries = 2;
  bool good = true;
  for (const DiagramView tail : tails)
    good = is_good_by_literal_ranks(m, joined({core, tail}), tries, random) && good;
  return good;
}

}  // namespace

std::vector<bool> claims_hold(const PeriodicPlan& plan, Method method,
                              std::span<const Claim> claims, Random& random) {
  const int m = plan.m();
  std::vector<bool> holds(claims.size(), true);
  const std::vector<DiagramList> tails = plan.tails_of(claims);
  std::map<std::pair<int, bool>, Needs> groups;
  for (std::size_t i = 0; i < claims.size(); ++i) {
    Needs& needs = groups[{claims[i].core_height, claims[i].period > 0}];
    for (const Diagram& core : cores_of(m, claims[i])) {
      if (method == Method::literal) {
        holds[i] = holds[i] && all_good_by_literal_ranks(m, core, tails[i], random);
        continue;
      }
      for (const DiagramView tail : plan.left_by_shortcut(core, tails[i], random)) {
        std::optional<MonomialSpace> rows = MonomialSpace::of_layers(joined({core, tail}));
        if (rows) needs[std::move(*rows)].push_back(i);
        holds[i] = holds[i] && rows;
      }
    }
  }
  for (auto& [key, needs] : groups) test_squares(m, std::move(needs), holds, random);
  return holds;
}

}  // namespace hirz
