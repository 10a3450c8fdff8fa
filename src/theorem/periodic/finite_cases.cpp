// Ranks are taken again at fresh points, until both bounds meet or the tries run out.
#include "theorem/periodic/finite_cases.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "geometry/cremona.hpp"

namespace hirz {
namespace {

std::vector<SurfaceSystem> each_system(const std::vector<FiniteCases>& cases) {
  std::vector<SurfaceSystem> systems;
  for (const auto& [n, b, a_min, a_max] : cases) {
    for (int a = a_min; a <= a_max; ++a) systems.push_back({n, a, b, {}});
  }
  return systems;
}

Finding bound_system(int m, SurfaceSystem system, std::int64_t r, std::int64_t upper) {
  system.points.add(m, r);
  const auto [t, simplification] = best_witness(system, upper);
  Finding finding{static_cast<int>(system.n),
                  static_cast<int>(system.a),
                  static_cast<int>(system.b),
                  r,
                  expected_dimension(system),
                  simplification.bound(),
                  upper,
                  t,
                  simplification.steps()};
  if (finding.lower > upper)
    fail(Exit::failure, "internal error: the bounds for {} cross", to_string(system));
  return finding;
}

}  // namespace

void settle_finite_cases(const std::vector<FiniteCases>& cases, const DefectSource& defects_of_try,
                         Certificate& certificate) {
  constexpr int tries = 8;
  const std::vector<SurfaceSystem> systems = each_system(cases);
  std::vector<RankDefects> defects;
  std::vector<Finding> findings;
  const auto bounds_meet = [](const Finding& finding) { return finding.lower == finding.upper; };
  for (int attempt = 0;
       attempt == 0 || (attempt < tries && !std::ranges::all_of(findings, bounds_meet));
       ++attempt) {
    const std::vector<RankDefects> fresh = defects_of_try(attempt);
    if (attempt == 0) defects = fresh;
    std::erase_if(findings, std::not_fn(bounds_meet));
    for (std::size_t i = 0; i < systems.size(); ++i) {
      keep_common_defects(defects.at(i), fresh.at(i));
      std::erase_if(defects[i], [&](const auto& defect) {
        findings.push_back(bound_system(certificate.m(), systems[i], defect.first, defect.second));
        return bounds_meet(findings.back());
      });
    }
  }
  certificate.finite.insert(certificate.finite.end(), cases.begin(), cases.end());
  for (Finding& finding : findings) {
    (bounds_meet(finding) ? certificate.special : certificate.undecided)
        .push_back(std::move(finding));
  }
}

void settle_finite_cases(const PeriodicPlan& plan, const std::vector<FiniteCases>& cases,
                         Certificate& certificate, Random& random) {
  std::map<int, std::vector<FiniteCases>> groups;
  for (const FiniteCases& row : cases) {
    if (row.a_min <= row.a_max) groups[plan.group_of(row)].push_back(row);
  }
  for (auto& keyed : groups) {
    std::vector<FiniteCases>& group = keyed.second;
    std::ranges::sort(group);
    settle_finite_cases(
        group, [&](int attempt) { return plan.defects_of(group, attempt, random); }, certificate);
  }
}

}  // namespace hirz
