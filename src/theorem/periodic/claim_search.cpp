// The guesses are tested in rounds, since those of one round can share an elimination.
#include "theorem/periodic/claim_search.hpp"

#include <algorithm>
#include <utility>

#include "base/stored_json.hpp"
#include "schedule/encoding.hpp"
#include "theorem/certificate_file.hpp"
#include "theorem/periodic/claim_ranks.hpp"
#include "theorem/periodic/finite_cases.hpp"

namespace hirz {
namespace {

struct Guess {
  Claim first;
  Claim claim;
  int tries = 1;
};

}  // namespace

Task claim_task(std::string_view kind, const ProofOptions& options, const ClaimWork& work,
                double bytes) {
  return {std::string(kind), work.name, encode(ClaimSearch{options, work.claims, work.cases}),
          work.seconds, bytes};
}

ClaimSearch claim_search_in(const Task& task) {
  return decode<ClaimSearch>(task.payload);
}

std::string search_claims(const PeriodicPlan& plan, const ClaimSearch& search,
                          const std::string& name) {
  const ProofOptions& options = search.options;
  Random random(options.seed, name);
  Certificate found = empty_certificate(options);
  std::vector<FiniteCases> cases = search.cases;
  std::vector<Guess> waiting;
  const auto begin_with = [&](const std::vector<Claim>& claims) {
    for (const Claim& first : claims) waiting.push_back({first, first});
  };

  for (begin_with(search.claims); !waiting.empty();) {
    const std::vector<Guess> round = std::exchange(waiting, {});
    std::vector<Claim> claims(round.size());
    std::ranges::transform(round, claims.begin(), &Guess::claim);
    const std::vector<bool> holds = claims_hold(plan, options.method, claims, random);
    for (std::size_t i = 0; i < round.size(); ++i) {
      const auto& [first, claim, tries] = round[i];
      if (holds[i]) {
        found.claims.push_back(claim);
        const ClaimWork left = plan.left_over(first, claim);
        begin_with(left.claims);
        std::ranges::copy(left.cases, std::back_inserter(cases));
      } else if (tries < options.search_limit) {
        waiting.push_back({first, plan.next_guess(claim), tries + 1});
      } else {
        found.open_searches.push_back(fmt::format(
            "the search for {} did not end: it stopped after {} tries, at a core of {} cells",
            to_string(first), tries, cells(cores_of(plan.m(), claim).front())));
      }
    }
  }
  settle_finite_cases(plan, cases, found, random);
  return json_text(lists_to_json(found));
}

}  // namespace hirz
