// What a run of prove depends on, and how run.json holds it.
#pragma once

#include "algebra/elimination/method.hpp"
#include "base/random.hpp"
#include "base/stored_json.hpp"
#include "schedule/task.hpp"
#include "theorem/certificate.hpp"

namespace hirz {

struct ProofOptions {
  int m = 0;
  std::uint64_t seed = 0;
  int search_limit = 40;  // the most rungs of one ladder
  Method method = Method::shared;
  Plan plan = Plan::periodic;
  bool plane = false;
  bool batched = true;  // false in a run of version 2, whose journal has a record for each unit

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& m& seed& search_limit& method& plan& plane& batched;
  }
};

Json prove_parameters(const ProofOptions& options, Shard shard);
ProofOptions proof_options_of(const Json& parameters);
Certificate empty_certificate(const ProofOptions& options, Shard shard = {});

// The tasks of one theorem, by either plan.
class Planner : public Workload {
 public:
  // Only after every task has finished.
  [[nodiscard]] virtual Certificate certificate() const = 0;
};

}  // namespace hirz
