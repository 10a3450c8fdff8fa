// Tests claims: whether core + tail is good for every tail. Claims whose cores have one height
// share an elimination, whatever their n. That takes about height * cells^2 steps.
#pragma once

#include <span>

#include "algebra/elimination/method.hpp"
#include "theorem/periodic/plan.hpp"

namespace hirz {

std::vector<bool> claims_hold(const PeriodicPlan& plan, Method method,
                              std::span<const Claim> claims, Random& random);

}  // namespace hirz
