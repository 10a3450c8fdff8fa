// Settles the classes that no claim covers. Each gets a rank for every r, and a lower bound
// wherever the rank is not full.
#pragma once

#include <functional>

#include "base/random.hpp"
#include "theorem/certificate.hpp"
#include "theorem/periodic/plan.hpp"
#include "theorem/periodic/rank_defects.hpp"

namespace hirz {

// For each a of the cases in turn, the defects that this try leaves.
using DefectSource = std::function<std::vector<RankDefects>(int attempt)>;

// Adds the cases to the certificate, and each doubtful system with both its bounds.
void settle_finite_cases(const std::vector<FiniteCases>& cases, const DefectSource& defects_of_try,
                         Certificate& certificate);
// The same with the ranks of a periodic plan, which takes one elimination for each of its groups.
void settle_finite_cases(const PeriodicPlan& plan, const std::vector<FiniteCases>& cases,
                         Certificate& certificate, Random& random);

}  // namespace hirz
