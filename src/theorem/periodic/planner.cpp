#include "theorem/periodic/planner.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "theorem/periodic/batches.hpp"
#include "theorem/periodic/ladder.hpp"

namespace hirz {
namespace {

std::vector<Task> periodic_tasks(const ProofOptions& options, Shard shard) {
  std::vector<ClaimWork> units;
  for (const Claim& claim : first_claims(options.m, options.plane))
    std::ranges::move(units_of(options, claim), std::back_inserter(units));
  std::vector<double> seconds(units.size());
  std::ranges::transform(units, seconds.begin(), &ClaimWork::seconds);
  std::vector<ClaimWork> share;
  for (const std::size_t index : share_of(seconds, shard)) share.push_back(std::move(units[index]));
  if (options.batched) share = in_batches(options, share);
  std::vector<Task> tasks;
  tasks.reserve(share.size());
  for (const ClaimWork& work : share) tasks.push_back(task_for(options, work));
  return tasks;
}

}  // namespace

std::vector<Claim> first_claims(int m, bool plane) {
  require_range("M", m, 2, limits::proof_multiplicity);
  if (plane) return {first_plane_window(m)};
  std::vector<Claim> claims;
  for (int n = 0; n < first_large_n(m) + conditions(m); ++n) {
    const Claim window = first_window(m, n);
    for (int b = m + 2; b < window.b_min; ++b) claims.push_back(first_row(m, n, b));
    claims.push_back(window);
  }
  return claims;
}

PeriodicPlanner::PeriodicPlanner(const ProofOptions& options, Shard shard)
    : certificate_(empty_certificate(options, shard)),
      tasks_(fmt::format("prove {}", options.m), periodic_tasks(options, shard),
             [](const std::string& /*result*/) {}) {}

// At once, not in order: or rank 0 would read every result after the longest task.
void PeriodicPlanner::finish(const Outcome& outcome) {
  tasks_.finish({outcome.name, {}});
  add_lists_from_json(certificate_, Json::parse(outcome.result));
}

// The thinnest row has the longest core.
void require_periodic_memory(int m, bool plane) {
  const Claim largest = plane ? first_plane_window(m) : first_row(m, 0, m + 2);
  require_memory(estimate(m, largest, plane).bytes,
                 fmt::format("prove {}, for {},", m, to_string(largest)));
}

Certificate PeriodicPlanner::certificate() const {
  if (!tasks_.done()) fail(Exit::failure, "internal error: a task has no result");
  Certificate sorted = certificate_;
  sorted.sort();
  return sorted;
}

}  // namespace hirz
