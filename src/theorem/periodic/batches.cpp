#include "theorem/periodic/batches.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "theorem/periodic/finite_cases.hpp"

namespace hirz {
namespace {

// The smallest n have the largest sets, and little in common.
int window_group(int m, int n) {
  return n < m / 3 + 5 ? -n - 1 : n / m;
}

// The plane has only two units, so its degrees are split.
std::vector<ClaimWork> plane_batches(int m, const std::vector<ClaimWork>& units) {
  constexpr std::array shares_of_bands{0.004, 0.008, 0.012};
  // Usually less, but a second try multiplies it. So it starts before the two smaller bands.
  constexpr double share_of_window = 0.007;
  std::vector<ClaimWork> batches;
  for (const ClaimWork& unit : units) {
    if (!unit.claims.empty())
      batches.push_back({unit.name, unit.claims, {}, unit.seconds * share_of_window});
    std::map<int, std::vector<FiniteCases>> bands;
    for (const FiniteCases& row : unit.cases) bands[band_of_degree(m, row.b)].push_back(row);
    for (const auto& [band, cases] : bands)
      batches.push_back({fmt::format("{}/{}", unit.name, band),
                         {},
                         cases,
                         unit.seconds * shares_of_bands.at(band)});
  }
  return batches;
}

std::vector<ClaimWork> surface_batches(int m, const std::vector<ClaimWork>& units) {
  std::map<std::tuple<char, int, int>, std::vector<const ClaimWork*>> groups;
  for (const ClaimWork& unit : units) {
    const int b = unit.claims.empty() ? unit.cases[0].b : unit.claims[0].b_min;
    const bool window = !unit.claims.empty() && unit.claims[0].period > 0;
    groups[{unit.name[0], b, window ? window_group(m, unit.claims[0].n) : 0}].push_back(&unit);
  }
  std::vector<ClaimWork> batches;
  for (const auto& [key, group] : groups) {
    ClaimWork& batch = batches.emplace_back();
    batch.name = group[0]->name;
    if (group.size() > 1) batch.name += fmt::format("+{}", group.size() - 1);
    // A rough fit: the first unit pays for what all share.
    batch.seconds = group[0]->seconds / 2;
    for (const ClaimWork* unit : group) {
      std::ranges::copy(unit->claims, std::back_inserter(batch.claims));
      std::ranges::copy(unit->cases, std::back_inserter(batch.cases));
      batch.seconds += unit->seconds / (unit->name[0] == 'w' ? 12 : 50);
    }
  }
  return batches;
}

}  // namespace

std::vector<ClaimWork> in_batches(const ProofOptions& options,
                                  const std::vector<ClaimWork>& units) {
  std::vector<ClaimWork> batches =
      options.plane ? plane_batches(options.m, units) : surface_batches(options.m, units);
  std::ranges::stable_sort(batches, std::greater(), &ClaimWork::seconds);
  return batches;
}

}  // namespace hirz
