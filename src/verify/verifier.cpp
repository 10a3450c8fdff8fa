// The coverage and the witnesses are checked at once. The ranks become tasks.
#include "verify/verifier.hpp"

#include "base/stored_json.hpp"
#include "schedule/encoding.hpp"
#include "schedule/task_list.hpp"
#include "verify/coverage.hpp"
#include "verify/finite_cases.hpp"
#include "verify/mixed/mixed.hpp"
#include "verify/squares.hpp"
#include "verify/v1/family_ranks.hpp"
#include "verify/witness.hpp"

namespace hirz::verify {
namespace {

constexpr std::string_view verify_task = "verify";

// The claims of one task: sets, or finite cases with their special systems.
struct Work {
  Claims claims;
  std::uint64_t seed = 0;
  int sample = 0;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& claims& seed& sample;
  }
};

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
  check_finite(work.claims, random);
  return count;
}

std::vector<Task> rank_tasks(const Claims& claims, const Options& options, std::string_view label) {
  std::vector<Unit> units = units_of(claims, options);
  if (options.batched) units = in_batches(std::move(units));
  std::vector<Task> tasks;
  tasks.reserve(units.size());
  for (Unit& unit : units) {
    tasks.push_back({std::string(verify_task), fmt::format("{} {}", unit.name, label),
                     encode(Work{std::move(unit.claims), options.seed, options.sample}),
                     unit.seconds});
  }
  return tasks;
}

}  // namespace

void check_coverage_and_witnesses(const Claims& claims) {
  if (claims.theorem.setting == Setting::mixed) return check_start_counts(claims);
  check_coverage(claims);
  for (const SpecialClaim& special : claims.special) check_witness(claims.theorem.m, special);
}

Claims check_without_ranks(const std::string& certificate_text) {
  Claims claims = read_claims(certificate_text);
  check_coverage_and_witnesses(claims);
  return claims;
}

std::vector<std::string> unit_names(const Claims& claims, const Options& options) {
  if (claims.theorem.setting == Setting::mixed) return mixed_unit_names(claims, options);
  std::vector<std::string> names;
  for (const Unit& unit : units_of(claims, options)) names.push_back(unit.name);
  return names;
}

Summary check_ranks(const Claims& claims, const Options& options, std::string_view label,
                    const WorkloadRunner& run) {
  require_memory_for(claims);
  if (claims.theorem.setting == Setting::mixed)
    return check_mixed_ranks(claims, options, label, run);
  std::vector<Task> share = rank_tasks(claims, options, label);
  Summary summary{
      claims.special.size(),
      claims.set_count(),
      0,
      0,
      0,
      options.shard.count > 1 ? unit_names(claims, options) : std::vector<std::string>()};
  std::string complaint;
  const auto add = [&](const std::string& text) {
    const Json result = parse_json(text);
    if (complaint.empty()) complaint = result.value("complaint", "");
    summary.sets_checked += result.value("sets", result.count("diagrams"));
    summary.diagrams += result.value("diagrams", std::uint64_t{0});
    summary.finite_cases += result.value("finite_cases", std::uint64_t{0});
  };
  TaskList tasks(fmt::format("verify {}", claims.theorem.m), std::move(share), add);
  run(tasks);
  if (!complaint.empty()) reject("{}", complaint);
  if (!tasks.done()) fail(Exit::failure, "internal error: a task of the verifier has no result");
  return summary;
}

std::optional<std::string> execute(const Task& task) {
  if (task.kind == mixed_task) return execute_mixed(task);
  if (task.kind != verify_task) return std::nullopt;
  const auto work = decode<Work>(task.payload);
  const Claims& claims = work.claims;
  Random random(work.seed, task.name);
  // A complaint is a result, so that the same one is reported on any number of ranks.
  try {
    if (!claims.finite.empty())
      return json_text(Json{{"finite_cases", recompute_finite(work, random)}});
    if (claims.periodic.empty())
      return json_text(Json{{"diagrams", check_family(claims.theorem.m, claims.families.at(0),
                                                      work.sample, random)}});
    return json_text(Json{{"diagrams", check_sets(claims, work.sample, random)},
                          {"sets", claims.periodic.size()}});
  } catch (const Error& error) {
    if (error.code() != Exit::not_decided) throw;
    return json_text(Json{{"complaint", error.what()}});
  }
}

}  // namespace hirz::verify
