// Whether every diagram of a claim's set is good. Claims with cores of one height share an
// elimination, whatever their n.
#pragma once

#include <span>

#include "algebra/elimination/method.hpp"
#include "theorem/periodic/plan.hpp"

namespace hirz {

std::vector<bool> claims_hold(const PeriodicPlan& plan, Method method,
                              std::span<const Claim> claims, Random& random);

}  // namespace hirz
