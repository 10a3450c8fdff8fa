#include "verify/verifier.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "verify/coverage.hpp"
#include "verify/ranks.hpp"
#include "verify/witness.hpp"

namespace hirz::verify {
namespace {

// Only the order of the tasks and the progress display depend on this.
double rough_seconds(int m, const FamilyClaim& family) {
  const double tails = 5e-5 * std::pow(3.0, m);
  if (family.name == "setpb") return tails * std::pow(1.25, m);
  if (family.name.starts_with("setbig"))
    return tails + 2e-10 * std::pow(m * family.parameters[0], 3);
  return family.name == "setnb" ? tails / 3 : 2e-9 * std::pow(m, 7);
}

// A true claim fails only by bad luck, so it gets fresh points before it is rejected.
template <class Check>
void require_within_three_tries(const Check& check) {
  std::string complaint = check();
  for (int retry = 0; retry < 2 && !complaint.empty(); ++retry) complaint = check();
  if (!complaint.empty()) reject("{}", complaint);
}

std::uint64_t recompute_family(int m, const FamilyClaim& family, int sample, Random& random) {
  try {
    const Sides all = enumerate(m, family, sample, random);
    // A sample is K diagrams, not K^2: where both sides vary, the right tails get one left tail.
    const Sides one_left{{all.lefts[random.below(all.lefts.size())]},
                         all.core,
                         sample > 0 ? all.rights : std::vector<Layers>()};
    const Sides& sides = sample > 0 ? one_left : all;
    std::uint64_t count = 0;
    require_within_three_tries([&] { return check_set(m, sides, random, count = 0); });
    if (count == 0 || count != sides.lefts.size() * sides.rights.size())
      fail(Exit::failure, "internal error: a diagram was not visited");
    return count;
  } catch (const Error& error) {
    fail(error.code(), "{}: {}", describe(family), error.what());
  }
}

std::uint64_t recompute_finite(int m, FiniteClaim cases, const Json& listed, int sample,
                               Random& random) {
  if (sample > 0 && cases.a_max - cases.a_min >= sample) {
    cases.a_min = random.between(cases.a_min, cases.a_max + 1 - sample);
    cases.a_max = cases.a_min + sample - 1;
  }
  std::vector<SpecialClaim> special;
  for (const Json& entry : listed) {
    const SpecialClaim claim = read_special(entry);
    if (claim.a >= cases.a_min && claim.a <= cases.a_max) special.push_back(claim);
  }
  require_within_three_tries([&] { return check_finite(m, cases, special, random); });
  return cases.a_max - cases.a_min + 1;
}

}  // namespace

Claims check_without_ranks(const std::string& certificate_text) {
  Claims claims = read_claims(certificate_text);
  check_coverage(claims);
  for (const SpecialClaim& special : claims.special) check_witness(claims.m, special);
  return claims;
}

Summary check_certificate(const std::string& certificate_text, const Options& options,
                          Scheduler& scheduler) {
  const Claims claims = check_without_ranks(certificate_text);
  const Json json = parse_json(certificate_text);
  std::map<std::string, std::vector<Task>> groups;
  const auto add = [&](const std::string& group, Json payload, double seconds) {
    payload.update({{"m", claims.m}, {"seed", options.seed}, {"sample", options.sample}});
    groups[group].push_back({std::string(verify_task),
                             fmt::format("{}:{}", group, groups[group].size()), payload.dump(),
                             seconds});
  };
  for (std::size_t i = 0; i < claims.families.size(); ++i) {
    add(claims.families[i].name, {{"family", json["families"][i]}},
        rough_seconds(claims.m, claims.families[i]));
  }
  for (std::size_t i = 0; i < claims.finite.size(); ++i) {
    Json listed = Json::array();
    for (std::size_t j = 0; j < claims.special.size(); ++j) {
      if (claims.special[j].n == claims.finite[i].n && claims.special[j].b == claims.finite[i].b)
        listed.push_back(json["special"][j]);
    }
    add("finite", {{"finite", json["finite"][i]}, {"special", listed}},
        1e-8 * std::pow(claims.m, 7));
  }

  std::vector<Task> tasks;
  Random random(options.seed, "sets");
  for (auto& [name, group] : groups) {
    for (; options.sample_sets > 0 && std::ssize(group) > options.sample_sets; group.pop_back()) {
      std::swap(group[random.below(group.size())], group.back());
    }
    tasks.insert(tasks.end(), group.begin(), group.end());
  }
  std::ranges::stable_sort(tasks, std::greater(), &Task::estimated_seconds);

  Summary summary{claims.m, claims.special.size(), claims.families.size()};
  for (const std::string& text :
       run_all(scheduler, fmt::format("verify {}", claims.m), std::move(tasks))) {
    const Json result = Json::parse(text);
    if (result.contains("complaint")) reject("{}", result["complaint"].get<std::string>());
    summary.sets_checked += result.count("diagrams");
    summary.diagrams += result.value("diagrams", std::uint64_t{0});
    summary.finite_cases += result.value("finite_cases", std::uint64_t{0});
  }
  return summary;
}

std::string execute(const Task& task) {
  const Json payload = Json::parse(task.payload);
  Random random(payload.at("seed"), task.name);
  const int m = payload.at("m");
  const int sample = payload.at("sample");
  // A complaint is a result, so that the same one is reported on any number of ranks.
  try {
    if (payload.contains("family"))
      return Json{{"diagrams", recompute_family(m, read_family(payload["family"]), sample, random)}}
          .dump();
    return Json{{"finite_cases", recompute_finite(m, read_finite(payload.at("finite")),
                                                  payload.at("special"), sample, random)}}
        .dump();
  } catch (const Error& error) {
    if (error.code() != Exit::not_decided) throw;
    return Json{{"complaint", error.what()}}.dump();
  }
}

}  // namespace hirz::verify
