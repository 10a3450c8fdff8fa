#include "verify/verifier.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "common/limits.hpp"
#include "schedule/encoding.hpp"
#include "schedule/task_list.hpp"
#include "verify/coverage.hpp"
#include "verify/paper_ranks.hpp"
#include "verify/periodic.hpp"
#include "verify/ranks.hpp"
#include "verify/witness.hpp"

namespace hirz::verify {
namespace {

// The claims of one task: one set, or finite cases with their special systems.
struct Work {
  Claims claims;
  std::uint64_t seed = 0;
  int sample = 0;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& claims& seed& sample;
  }
};

// Only the order of the tasks, the shards and the progress display depend on these.
double elimination_estimate(double height, double order) {
  return height * order * (order * 2.1e-11 + 1e-8);
}

double rough_order(int m, const PeriodicClaim& claim) {
  const double step = claim.n_step != 0 ? claim.core_layers : claim.rise();
  return claim.core_height * (step * (claim.core_height - m - 1) + claim.core_layers + m);
}

// Before any task starts. Halving a set keeps a few copies of the elimination, of 2 bytes an entry.
void require_memory_for(const Claims& claims) {
  constexpr double copies = 3;
  for (const PeriodicClaim& claim : claims.periodic) {
    const auto order =
        static_cast<double>(size_with(claims.m, claim, claim.core_height, claim.core_layers));
    require_memory(
        copies * 2 * claim.core_height * (claim.n_step != 0 ? rough_order(claims.m, claim) : order),
        "verifying " + describe(claim));
  }
}

double rough_seconds(int m, bool plane, const PeriodicClaim& claim) {
  const double c = conditions_of(m);
  const double height = claim.core_height;
  const double step = claim.n_step != 0 ? claim.core_layers : claim.rise();
  double seconds = elimination_estimate(height, rough_order(m, claim));
  for (int h = claim.core_height; h <= claim.b_max + 1 && !plane; ++h) {
    const double common = std::gcd(conditions_of(m), h);
    seconds += 3e-7 * h / common * m * h / c +
               5e-7 * (claim.rise() + 2 * claim.n_step + c / common) * (h / c + 0.3);
  }
  const double tails = height * c * c * m / (step * step + 2) * (plane ? 4e-10 : 2e-8);
  return seconds + (claim.period != 0 ? tails : 0);
}

std::uint64_t recompute_claim(const Work& work, Random& random) {
  const int m = work.claims.m;
  const PeriodicClaim& claim = work.claims.periodic.front();
  try {
    const std::vector<Heights> cores = cores_of(m, claim);
    const auto tails = sampled(tails_of(m, work.claims.plane, claim), work.sample, random);
    check_squares(m, cores, tails, random);
    return cores.size() * tails.size();
  } catch (const Error& error) {
    fail(error.code(), "{}: {}", describe(claim), error.what());
  }
}

std::uint64_t recompute_finite(Work work, Random& random) {
  std::vector<FiniteClaim>& cases = work.claims.finite;
  std::uint64_t count = 0;
  for (FiniteClaim& row : cases) {
    if (work.sample > 0 && row.a_max - row.a_min >= work.sample) {
      row.a_min = random.between(row.a_min, row.a_max + 1 - work.sample);
      row.a_max = row.a_min + work.sample - 1;
    }
    count += row.a_max - row.a_min + 1;
  }
  check_finite(work.claims.m, cases, work.claims.special, random);
  return count;
}

}  // namespace

Claims check_without_ranks(const std::string& certificate_text) {
  Claims claims = read_claims(certificate_text);
  check_coverage(claims);
  for (const SpecialClaim& special : claims.special) check_witness(claims.m, special);
  return claims;
}

std::vector<Task> rank_tasks(const Claims& claims, const Options& options, std::string_view label) {
  const int m = claims.m;
  std::map<std::string, std::vector<Task>> groups;
  const auto add = [&](const std::string& kind, Claims part, double seconds) {
    part.m = m;
    part.plane = claims.plane;
    groups[kind].push_back({std::string(verify_task),
                            fmt::format("{}:{} {}", kind, groups[kind].size(), label),
                            encode(Work{std::move(part), options.seed, options.sample}), seconds});
  };
  for (const FamilyClaim& family : claims.families) {
    Claims part;
    part.families = {family};
    add(family.name, part, family_seconds(m, family));
  }
  for (const PeriodicClaim& claim : claims.periodic) {
    Claims part;
    part.periodic = {claim};
    add(claim.period != 0 ? "window" : "row", part, rough_seconds(m, claims.plane, claim));
  }
  std::map<std::pair<int, int>, std::vector<SpecialClaim>> special_of_row;
  for (const SpecialClaim& special : claims.special)
    special_of_row[{special.n, special.b}].push_back(special);
  // In the plane, one elimination serves every degree.
  std::vector<FiniteClaim> finite = claims.finite;
  if (claims.plane) std::ranges::sort(finite, {}, &FiniteClaim::b);
  for (std::size_t i = 0; i < finite.size(); i += claims.plane ? finite.size() : 1) {
    Claims part;
    part.finite = claims.plane ? finite : std::vector{finite[i]};
    const auto [n, b, a_min, a_max] = part.finite.back();
    part.special = claims.plane ? claims.special : special_of_row[{n, b}];
    add("finite", part,
        elimination_estimate(b + 1, static_cast<double>(expected_dimension(m, n, a_max, b, n))));
  }

  std::vector<Task> tasks;
  Random random(options.seed, "sets");
  for (auto& [kind, group] : groups) {
    for (Task& task : sampled(std::move(group), options.sample_sets, random))
      tasks.push_back(std::move(task));
  }
  return share_of(std::move(tasks), options.shard);
}

std::vector<std::string> task_names(const std::vector<Task>& tasks) {
  std::vector<std::string> names;
  names.reserve(tasks.size());
  for (const Task& task : tasks) names.push_back(task.name.substr(0, task.name.find(' ')));
  return names;
}

Summary check_ranks(const Claims& claims, const Options& options, std::string_view label,
                    const WorkloadRunner& run) {
  require_memory_for(claims);
  std::vector<Task> share = rank_tasks(claims, options, label);
  Summary summary{claims.m,
                  claims.plane,
                  claims.special.size(),
                  claims.families.size() + claims.periodic.size(),
                  0,
                  0,
                  0,
                  options.shard.count > 1 ? task_names(share) : std::vector<std::string>()};
  std::string complaint;
  const auto add = [&](const std::string& text) {
    const Json result = Json::parse(text);
    if (complaint.empty()) complaint = result.value("complaint", "");
    summary.sets_checked += result.count("diagrams");
    summary.diagrams += result.value("diagrams", std::uint64_t{0});
    summary.finite_cases += result.value("finite_cases", std::uint64_t{0});
  };
  TaskList tasks(fmt::format("verify {}", claims.m), std::move(share), add);
  run(tasks);
  if (!complaint.empty()) reject("{}", complaint);
  if (!tasks.done()) fail(Exit::failure, "internal error: a task of the verifier has no result");
  return summary;
}

std::string execute(const Task& task) {
  const auto work = decode<Work>(task.payload);
  const Claims& claims = work.claims;
  Random random(work.seed, task.name);
  // A complaint is a result, so that the same one is reported on any number of ranks.
  try {
    if (!claims.finite.empty())
      return Json{{"finite_cases", recompute_finite(work, random)}}.dump();
    return Json{{"diagrams", claims.periodic.empty() ? check_family(claims.m, claims.families.at(0),
                                                                    work.sample, random)
                                                     : recompute_claim(work, random)}}
        .dump();
  } catch (const Error& error) {
    if (error.code() != Exit::not_decided) throw;
    return Json{{"complaint", error.what()}}.dump();
  }
}

}  // namespace hirz::verify
