// The theorem in the plane: the dimension of every L(d; m^r), for one m. The members are explained
// in theorem/theorem.hpp.
#pragma once

#include "base/json_fwd.hpp"
#include "theorem/description.hpp"

namespace hirz {

struct PlaneTheorem {
  int m = 0;
  auto operator<=>(const PlaneTheorem&) const = default;

  static constexpr TheoremNames names{"plane", "--plane",      "plane",
                                      3,       Plan::periodic, limits::plane_multiplicity};
  static constexpr bool hints_need_certificate = false;
  static constexpr SpeedSample speed_sample{52, 0.42};
  static Json keys();

  [[nodiscard]] std::unique_ptr<Planner> planner(const ProofOptions& options, Shard shard) const;
  [[nodiscard]] ProofCost cost() const;
  static std::string execute(const Task& task);

  [[nodiscard]] System system_of(const Finding& found) const;
  [[nodiscard]] std::string system_name(const Finding& found) const;
  [[nodiscard]] bool contradicts_conjecture(const Finding& special) const;

  [[nodiscard]] Wording wording() const;
  [[nodiscard]] std::string statement(const std::string& exceptions) const;

  [[nodiscard]] FormalTheorem in_coq() const;
  [[nodiscard]] Json hints(const Certificate* proof, std::uint64_t seed) const;
};

}  // namespace hirz
