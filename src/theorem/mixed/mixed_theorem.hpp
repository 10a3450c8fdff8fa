// The mixed theorem: every standard system with multiplicities up to m is non-special. It has no
// exceptions, and so no table. The members are explained in theorem/theorem.hpp.
#pragma once

#include <tuple>

#include "base/json_fwd.hpp"
#include "theorem/description.hpp"

namespace hirz {

struct MixedTheorem {
  int m = 0;
  // Otherwise it is only about the plane, where all multiplicities are then bounded.
  bool surfaces = true;
  auto operator<=>(const MixedTheorem& other) const {
    return std::tie(surfaces, m) <=> std::tie(other.surfaces, other.m);
  }
  bool operator==(const MixedTheorem&) const = default;

  static constexpr TheoremNames names{"mixed", "--mixed",    "mixed",
                                      2,       Plan::search, limits::mixed_multiplicity};
  static constexpr SpeedSample speed_sample{9, 0.115};
  [[nodiscard]] Json keys() const;
  // The search and its parameters, as a certificate names them.
  [[nodiscard]] Json method() const;

  [[nodiscard]] static std::unique_ptr<Planner> planner(const ProofOptions& options, Shard shard);
  [[nodiscard]] ProofCost cost() const;
  static std::string execute(const Task& task);

  [[nodiscard]] Wording wording() const;
  [[nodiscard]] std::string statement() const;
  [[nodiscard]] std::string headline() const;

  [[nodiscard]] FormalTheorem in_coq() const;
  static constexpr bool hints_need_certificate = false;
  [[nodiscard]] Json hints(const Certificate* proof, std::uint64_t seed) const;
};

}  // namespace hirz
