#include "proof/claim_tasks.hpp"

#include "algebra/square_set.hpp"
#include "proof/finite.hpp"
#include "proof/ladder.hpp"
#include "proof/sweep.hpp"
#include "schedule/encoding.hpp"

namespace hirz {
namespace {

struct ClaimPayload {
  ProofOptions options;
  Claim first;
  bool only_finite = false;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& options& first& only_finite;
  }
};

std::vector<FiniteCases> plane_degrees(int first, int end) {
  std::vector<FiniteCases> cases;
  for (int degree = first; degree < end; ++degree) cases.push_back({1, degree, 0, 0});
  return cases;
}

// Those that take as long as the claim itself are a task of their own.
std::vector<FiniteCases> separate_cases(const ProofOptions& options, const Claim& first) {
  if (options.plane) return plane_degrees(options.m, first.b_min);
  if (first.period != 0) return {};
  return {{first.n, first.b_min, first.n == 0 ? first.b_min : 0, first.a_min.at(0) - 1}};
}

bool all_good(int m, std::vector<RowSpans> diagrams, Random& random) {
  constexpr int tries = 4;
  for (int attempt = 0; attempt < tries; ++attempt) {
    const std::vector<std::size_t> unproved = unproved_squares(m, diagrams, attempt, random);
    if (unproved.empty()) return true;
    // Bad luck strikes a few diagrams, or all of them once.
    if (attempt > 0 && unproved.size() > 2) return false;
    std::vector<RowSpans> again;
    again.reserve(unproved.size());
    for (const std::size_t index : unproved) again.push_back(std::move(diagrams[index]));
    diagrams = std::move(again);
  }
  return false;
}

class Settler {
 public:
  Settler(const ProofOptions& options, const std::string& name)
      : options_(options), random_(options.seed, name), found_(empty_certificate(options)) {}

  void settle_separate_cases(const Claim& first) {
    settle_finite_cases(separate_cases(options_, first), found_, random_);
  }

  // All but the separate cases.
  void settle(const Claim& first) {
    const int m = options_.m;
    Claim claim = first;
    for (int rung = 1; !claim_holds(options_, claim, random_); ++rung) {
      if (rung >= options_.search_limit) {
        found_.open_searches.push_back(fmt::format(
            "the search for {} did not end: it stopped after {} tries, at a core of {} cells",
            to_string(first), rung, cells(cores_of(m, claim).front())));
        return;
      }
      claim = next_claim(m, claim, options_.plane);
    }
    found_.claims.push_back(claim);
    if (options_.plane)
      return settle_finite_cases(plane_degrees(first.b_min, claim.b_min), found_, random_);
    for (int b = first.b_min; b < claim.b_min; ++b) {
      settle(first_row(m, claim.n, b));
      settle_separate_cases(first_row(m, claim.n, b));
    }
    for (int n = first.n; n < claim.n; n += claim.n_step) settle(single_n(n));
    for (int b = claim.b_min; b < claim.b_whole(); ++b) {
      const int least = first.period == 0 ? first.a_min.at(0) : (claim.n == 0 ? b : 0);
      settle_finite_cases({{claim.n, b, least, claim.a_min[b - claim.b_min] - 1}}, found_, random_);
    }
  }

  [[nodiscard]] std::string result() const { return lists_to_json(found_).dump(); }

 private:
  [[nodiscard]] Claim single_n(int n) const {
    Claim claim = first_window(options_.m, n);
    claim.n_step = 0;
    return claim;
  }

  const ProofOptions& options_;
  Random random_;
  Certificate found_;
};

}  // namespace

bool claim_holds(const ProofOptions& options, const Claim& claim, Random& random) {
  const int m = options.m;
  const DiagramList tails = sweep(m, claim, options.plane);
  std::vector<RowSpans> diagrams;
  for (const Diagram& core : cores_of(m, claim)) {
    if (options.method == Method::literal) {
      const Product set{only_empty(), core, tails};
      if (!undecided_literal({m, 2, options.seed, options.method}, set, random).empty())
        return false;
      continue;
    }
    // The cores end at one place, so that they differ only in their first layers.
    const std::int64_t x = claim.n_step > 0 ? 2 * claim.core_layers + m - std::ssize(core) : 0;
    for (const DiagramView tail : tails) {
      std::optional<RowSpans> rows = row_spans(joined({core, tail}), x);
      if (!rows) return false;
      diagrams.push_back(std::move(*rows));
    }
  }
  return all_good(m, std::move(diagrams), random);
}

std::vector<Task> claim_tasks(const ProofOptions& options, const Claim& first) {
  const auto task = [&](std::string_view kind, bool only_finite, double seconds) {
    return Task{std::string(claim_task), fmt::format("{}:{},{}", kind, first.n, first.b_min),
                encode(ClaimPayload{options, first, only_finite}), seconds};
  };
  const double seconds = estimate(options.m, first, options.plane).seconds;
  std::vector<Task> tasks{task(first.period > 0 ? "window" : "row", false, seconds)};
  if (!separate_cases(options, first).empty()) tasks.push_back(task("finite", true, 0.8 * seconds));
  return tasks;
}

std::string execute_claim(const Task& task) {
  const auto work = decode<ClaimPayload>(task.payload);
  Settler settler(work.options, task.name);
  work.only_finite ? settler.settle_separate_cases(work.first) : settler.settle(work.first);
  return settler.result();
}

}  // namespace hirz
