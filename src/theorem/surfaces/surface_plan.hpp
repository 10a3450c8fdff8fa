// The periodic plan on surfaces. Each small n has a window, which is a claim for every large b; so
// does each residue of the large n modulo c. Each b below a window has a row, which is a claim for
// every large a. That makes about m^2 windows.
#pragma once

#include "theorem/periodic/plan.hpp"

namespace hirz {

class SurfacePlan : public PeriodicPlan {
 public:
  using PeriodicPlan::PeriodicPlan;

  [[nodiscard]] std::vector<ClaimWork> units() const override;
  [[nodiscard]] std::vector<ClaimWork> batches_of(const std::vector<ClaimWork>& units,
                                                  Batching batching) const override;
  [[nodiscard]] double bytes_of_task() const override;
  [[nodiscard]] Claim next_guess(const Claim& failed) const override;
  [[nodiscard]] ClaimWork left_over(const Claim& first, const Claim& passed) const override;
  [[nodiscard]] std::vector<DiagramList> tails_of(std::span<const Claim> claims) const override;
  DiagramList left_by_shortcut(const Diagram& core, const DiagramList& tails,
                               Random& random) const override;
  [[nodiscard]] int group_of(const FiniteCases& cases) const override;
  std::vector<RankDefects> defects_of(const std::vector<FiniteCases>& group, int attempt,
                                      Random& random) const override;
};

}  // namespace hirz
