// The periodic plan in the plane: one claim for every degree from about 3m on, and the degrees
// below it as finite cases. Its matrices have about 5m^2/2 conditions.
#pragma once

#include "theorem/periodic/plan.hpp"

namespace hirz {

class PlanePlan : public PeriodicPlan {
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
