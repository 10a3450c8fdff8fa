// Its words, its statement in Coq, and the way to its search.
#include "theorem/mixed/mixed_theorem.hpp"

#include <fmt/format.h>

#include "algebra/elimination/literal.hpp"
#include "base/stored_json.hpp"
#include "theorem/hints/hints.hpp"
#include "theorem/mixed/planner.hpp"
#include "theorem/mixed/tuning.hpp"

namespace hirz {
namespace {

std::string up_to(const std::string& m) {
  return fmt::format(
      "plane system `L(d;m_1,...,m_r)` with `{0} >= m_1 >= ... >= m_r` and `d >= m_1+m_2+m_3` is "
      "non-special, for all `d` and `r`. So lines and Cremona maps give the dimension of every "
      "plane system whose multiplicities are at most `{0}`.",
      m);
}

}  // namespace

Json MixedTheorem::keys() {
  return {{"plane", true}, {"mixed", true}};
}

Json MixedTheorem::method() {
  return {
      {"name", "admissible-diagrams"}, {"start", "line-and-conic"}, {"large_prime", literal_prime}};
}

std::unique_ptr<Planner> MixedTheorem::planner(const ProofOptions& options, Shard shard) {
  return mixed_planner(options, shard);
}

// A long task hands back its rest, and that may do so again.
ProofCost MixedTheorem::cost() const {
  constexpr double tasks_in_a_row = 3;
  const double longest = mixed_tuning::seconds_of_longest_task(m);
  return {mixed_tuning::seconds_of_proof(m), longest, tasks_in_a_row * longest,
          mixed_tuning::bytes_of_rank(m)};
}

std::string MixedTheorem::execute(const Task& task) {
  return execute_search(task);
}

Wording MixedTheorem::wording() {
  return {.place = "in the plane with mixed multiplicities",
          .table_scope = "",
          .formula = "",
          .for_any_m = {"For each `m` that is proved for mixed multiplicities, the conjecture of "
                        "Segre, Harbourne, Gimigliano and Hirschowitz holds up to `m`: every " +
                        up_to("m")},
          .coq_level = "checked by Coq",
          .coq_scope =
              "A record says that Coq has checked this for the standard systems. Lines and Cremona "
              "maps are classical, and outside the formal theorem.",
          .cheap_checks = "Its counts of starting cases are right"};
}

std::string MixedTheorem::statement() const {
  return "Every " + up_to(std::to_string(m));
}

std::string MixedTheorem::headline() const {
  return fmt::format("every standard plane system with multiplicities up to {} is non-special", m);
}

FormalTheorem MixedTheorem::in_coq() const {
  return {.statement = fmt::format("Mixed{0}.mixed_{0} : MixedStatement.mixed_theorem {0}", m),
          .sources = "mixed",
          .version = 2};
}

Json MixedTheorem::hints(const Certificate* /*proof*/, std::uint64_t seed) const {
  return mixed_hints(m, seed);
}

}  // namespace hirz
