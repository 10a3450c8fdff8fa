// The periodic plan (docs/theorem.md) covers all but finitely many classes of curves by claims, and
// settles the rest one by one. It guesses each claim, tests it, and guesses again with a longer
// core if the test fails.
//
// This is what differs between the surfaces and the plane. A guess can cost time, but never
// soundness: the verifier's code checks that the claims which passed cover everything.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/random.hpp"
#include "geometry/diagram_list.hpp"
#include "theorem/options.hpp"
#include "theorem/periodic/rank_defects.hpp"

namespace hirz {

// First guesses at claims, and finite cases that no claim of the plan will cover.
struct ClaimWork {
  std::string name;
  std::vector<Claim> claims;
  std::vector<FiniteCases> cases;
  double seconds = 0;
};

class PeriodicPlan {
 public:
  explicit PeriodicPlan(int m) : m_(m) {}
  virtual ~PeriodicPlan() = default;

  [[nodiscard]] int m() const { return m_; }

  // The work that shards divide. The names and the times of the units decide which shard gets
  // which, and so must stay the same in every release.
  [[nodiscard]] virtual std::vector<ClaimWork> units() const = 0;
  // Joins or splits the units of one shard into tasks.
  [[nodiscard]] virtual std::vector<ClaimWork> batches_of(const std::vector<ClaimWork>& units,
                                                          Batching batching) const = 0;
  // The memory of the largest task, unless a guess or a cheap try fails.
  [[nodiscard]] virtual double bytes_of_task() const = 0;

  [[nodiscard]] virtual Claim next_guess(const Claim& failed) const = 0;
  // What the first guess covered and the claim that passed does not.
  [[nodiscard]] virtual ClaimWork left_over(const Claim& first, const Claim& passed) const = 0;

  // A claim holds if core + tail is good for each of its tails.
  [[nodiscard]] virtual std::vector<DiagramList> tails_of(std::span<const Claim> claims) const = 0;
  // A cheap try at proving each core + tail good. The tails that it leaves get the usual test.
  virtual DiagramList left_by_shortcut(const Diagram& core, const DiagramList& tails,
                                       Random& random) const = 0;
  // Finite cases of one group share an elimination.
  [[nodiscard]] virtual int group_of(const FiniteCases& cases) const = 0;
  // One try at the ranks of a sorted group, for each a of its cases in turn.
  virtual std::vector<RankDefects> defects_of(const std::vector<FiniteCases>& group, int attempt,
                                              Random& random) const = 0;

 private:
  int m_;
};

// The claim for every large b that has this core. It leaves out the a that are too small to hold
// the core, and its range of b is as long as Lemma 8 needs.
Claim window_with_core(int m, int n, int n_step, int height, int layers);

// About how many cells the diagrams of the claim have, which is the order of their matrices.
double rough_order(int m, const Claim& claim);

// "window:3,9", from the kind of work and the n and b of the claim.
std::string unit_name(std::string_view kind, const Claim& first);

}  // namespace hirz
