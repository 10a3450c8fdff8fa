// All that the result of one run of prove depends on, and the interface of a plan at work.
#pragma once

#include <cstdint>

#include "algebra/elimination/method.hpp"
#include "schedule/task.hpp"
#include "theorem/certificate.hpp"

namespace hirz {

struct ProofOptions {
  Theorem theorem;
  std::uint64_t seed = 0;
  int search_limit = 40;  // how many guesses at one claim are tried before it is given up
  Method method = Method::shared;
  Plan plan = Plan::periodic;
  bool batched = true;  // false in a run of version 2, whose journal has a record for each unit

  [[nodiscard]] int m() const { return theorem.m(); }

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& theorem& seed& search_limit& method& plan& batched;
  }
};

inline Certificate empty_certificate(const ProofOptions& options, Shard shard = {}) {
  Certificate certificate;
  certificate.theorem = options.theorem;
  certificate.seed = options.seed;
  certificate.plan = options.plan;
  certificate.shard = shard;
  return certificate;
}

// The tasks of one theorem, by any plan.
class Planner : public Workload {
 public:
  // Only after every task has finished.
  [[nodiscard]] virtual Certificate certificate() const = 0;
};

}  // namespace hirz
