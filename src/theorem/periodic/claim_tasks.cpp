#include "theorem/periodic/claim_tasks.hpp"

#include <utility>

#include "schedule/encoding.hpp"
#include "theorem/periodic/claim_ranks.hpp"
#include "theorem/periodic/finite_cases.hpp"
#include "theorem/periodic/ladder.hpp"

namespace hirz {
namespace {

struct ClaimPayload {
  ProofOptions options;
  std::vector<Claim> claims;
  std::vector<FiniteCases> cases;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& options& claims& cases;
  }
};

std::vector<FiniteCases> plane_degrees(int first, int end) {
  std::vector<FiniteCases> cases;
  for (int degree = first; degree < end; ++degree) cases.push_back({1, degree, 0, 0});
  return cases;
}

FiniteCases cases_before(const Claim& row) {
  return {row.n, row.b_min, row.n == 0 ? row.b_min : 0, row.a_min.at(0) - 1};
}

class Settler {
 public:
  Settler(ClaimPayload work, const std::string& name)
      : options_(work.options),
        random_(options_.seed, name),
        found_(empty_certificate(options_)),
        cases_(std::move(work.cases)) {
    for (const Claim& first : work.claims) search(first);
  }

  std::string settle() {
    while (!searches_.empty()) climb(std::exchange(searches_, {}));
    settle_finite_cases(cases_, found_, random_);
    return lists_to_json(found_).dump();
  }

 private:
  struct Search {
    Claim first;
    Claim claim;
    int rung = 1;
  };

  void search(const Claim& first) { searches_.push_back({first, first}); }

  void climb(const std::vector<Search>& searches) {
    std::vector<Claim> claims(searches.size());
    std::ranges::transform(searches, claims.begin(), &Search::claim);
    const std::vector<bool> holds = claims_hold(options_, claims, random_);
    for (std::size_t i = 0; i < searches.size(); ++i) {
      const auto& [first, claim, rung] = searches[i];
      if (holds[i]) {
        accept(first, claim);
      } else if (rung < options_.search_limit) {
        searches_.push_back({first, next_claim(options_.m, claim, options_.plane), rung + 1});
      } else {
        found_.open_searches.push_back(fmt::format(
            "the search for {} did not end: it stopped after {} tries, at a core of {} cells",
            to_string(first), rung, cells(cores_of(options_.m, claim).front())));
      }
    }
  }

  // What the claim gives up against the first guess becomes work.
  void accept(const Claim& first, const Claim& claim) {
    found_.claims.push_back(claim);
    if (options_.plane) {
      std::ranges::copy(plane_degrees(first.b_min, claim.b_min), std::back_inserter(cases_));
      return;
    }
    for (int b = first.b_min; b < claim.b_min; ++b) {
      search(first_row(options_.m, claim.n, b));
      cases_.push_back(cases_before(searches_.back().first));
    }
    for (int n = first.n; n < claim.n; n += claim.n_step) {
      Claim single = first_window(options_.m, n);
      single.n_step = 0;
      search(single);
    }
    for (int b = claim.b_min; b < claim.b_whole(); ++b) {
      const int least = first.period == 0 ? first.a_min.at(0) : (claim.n == 0 ? b : 0);
      cases_.push_back({claim.n, b, least, claim.a_min[b - claim.b_min] - 1});
    }
  }

  ProofOptions options_;
  Random random_;
  Certificate found_;
  std::vector<FiniteCases> cases_;
  std::vector<Search> searches_;
};

}  // namespace

std::vector<ClaimWork> units_of(const ProofOptions& options, const Claim& first) {
  const auto name = [&](std::string_view kind) {
    return fmt::format("{}:{},{}", kind, first.n, first.b_min);
  };
  const double seconds = estimate(options.m, first, options.plane).seconds;
  std::vector<ClaimWork> units{{name(first.period > 0 ? "window" : "row"), {first}, {}, seconds}};
  if (options.plane) {
    units.push_back({name("finite"), {}, plane_degrees(options.m, first.b_min), 0.8 * seconds});
  } else if (first.period == 0) {
    units.push_back({name("finite"), {}, {cases_before(first)}, 0.8 * seconds});
  }
  return units;
}

Task task_for(const ProofOptions& options, const ClaimWork& work) {
  return {std::string(claim_task), work.name,
          encode(ClaimPayload{options, work.claims, work.cases}), work.seconds};
}

std::string execute_claim(const Task& task) {
  return Settler(decode<ClaimPayload>(task.payload), task.name).settle();
}

}  // namespace hirz
