#include "proof/tasks.hpp"

#include <algorithm>

#include "common/stored_json.hpp"
#include "diagram/h_tails.hpp"
#include "diagram/reduce.hpp"
#include "proof/region.hpp"
#include "schedule/encoding.hpp"
#include "surface/cremona.hpp"
#include "surface/finalnba.hpp"

namespace hirz {
namespace {

struct AttemptPayload {
  ProofOptions options;
  Attempt attempt;
  TailsPart part;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& options& attempt& part.index& part.count;
  }
};

bool is_good(const ProofOptions& options, const Attempt& attempt, TailsPart part, Random& random) {
  // Bad luck twice is rare, and costs only a step up the ladder.
  constexpr int tries = 2;
  const std::optional<Product> product = cut_product(attempt, part);
  return product &&
         undecided_pairs({options.m, tries, options.seed, options.method}, *product, random)
             .empty();
}

Finding bound_system(int m, const FiniteCases& cases, int a, std::int64_t r, std::int64_t upper) {
  const SurfaceSystem system{cases.n, a, cases.b, {m, r}};
  const auto [t, simplification] = best_witness(system);
  Finding finding{cases.n,
                  a,
                  cases.b,
                  r,
                  expected_dimension(system),
                  simplification.bound(),
                  upper,
                  t,
                  simplification.steps()};
  if (finding.lower > upper)
    fail(Exit::failure, "internal error: the bounds for {} cross", system_name(m, finding));
  return finding;
}

}  // namespace

std::optional<Product> cut_product(const Attempt& attempt, TailsPart part) {
  const int m = attempt.family.m;
  const Recipe steps = recipe(attempt.family);
  Product product = left_and_core(m, steps);
  const DiagramView core = product.core;
  product.lefts = push_layers(m, reversed(core.first(attempt.cut.left)), std::move(product.lefts));
  if (steps.right_height != 0) {
    product.rights = h_tails(m, steps.right_height);
    const std::size_t lefts = product.lefts.size();
    product.lefts =
        product.lefts.slice(lefts * part.index / part.count, lefts * (part.index + 1) / part.count);
  } else {
    Tails rights = tails(m, steps.symbolic, part);
    if (rights.has_hole) return std::nullopt;
    product.rights = std::move(rights.diagrams);
  }
  product.rights = push_layers(m, core.last(attempt.cut.right), std::move(product.rights));
  product.core = Diagram(core.begin() + attempt.cut.left, core.end() - attempt.cut.right);
  return product;
}

std::string open_search_message(const Attempt& last) {
  return fmt::format("the search for {} did not end: it stopped after {} tries, at {}",
                     to_string(region(last.family)), last.rung + 1, to_string(last.family));
}

Task make_family_task(const ProofOptions& options, const Attempt& attempt, TailsPart part) {
  return {std::string(family_task),
          fmt::format("{} cut {},{} part {}/{}", to_string(attempt.family), attempt.cut.left,
                      attempt.cut.right, part.index, part.count),
          encode(AttemptPayload{options, attempt, part}), estimate(attempt).seconds};
}

std::string execute_family(const Task& task) {
  const auto [options, attempt, part] = decode<AttemptPayload>(task.payload);
  Random random(options.seed, task.name);
  return Json{{"good", is_good(options, attempt, part, random)}}.dump();
}

Task make_row_task(const ProofOptions& options, int n, int b) {
  const Attempt first = first_for_row(options.m, n, b);
  // A short staircase fails at first, and then climbs to about the length that F_0 needs.
  const Attempt plane = first_for_row(options.m, 0, b);
  const bool climbs = 2 * n < plane.family.parameters.back();
  return {std::string(row_task), fmt::format("row:{},{}", n, b),
          encode(AttemptPayload{options, first, {}}),
          (climbs ? 4 * estimate(plane).seconds : 0) + estimate(first).seconds};
}

std::string execute_row(const Task& task) {
  auto [options, attempt, whole] = decode<AttemptPayload>(task.payload);
  Random random(options.seed, task.name);
  Certificate found;
  found.m = options.m;
  while (!is_good(options, attempt, whole, random)) {
    if (attempt.rung + 1 >= options.search_limit) {
      found.open_searches.push_back(open_search_message(attempt));
      return lists_to_json(found).dump();
    }
    attempt = next_attempt(attempt);
  }
  found.families.push_back({attempt.family, attempt.cut});
  const Region covered = region(attempt.family);
  const FiniteCases rest{covered.n_min, covered.b_min, covered.n_min == 0 ? covered.b_min : 0,
                         covered.a_min - 1};
  if (rest.a_min <= rest.a_max) settle_finite_cases(rest, found, random);
  return lists_to_json(found).dump();
}

void settle_finite_cases(const FiniteCases& cases, Certificate& certificate, Random& random) {
  constexpr int tries = 8;
  const int m = certificate.m;
  std::vector<Doubts> doubts;
  std::vector<Finding> findings;
  const auto bounds_meet = [](const Finding& finding) { return finding.lower == finding.upper; };
  for (int attempt = 0;
       attempt == 0 || (attempt < tries && !std::ranges::all_of(findings, bounds_meet));
       ++attempt) {
    const std::vector<Doubts> fresh =
        row_doubts(m, cases.n, cases.b, cases.a_min, cases.a_max, field_for_try(attempt), random);
    if (attempt == 0) doubts = fresh;
    findings.clear();
    for (int a = cases.a_min; a <= cases.a_max; ++a) {
      combine_doubts(doubts[a - cases.a_min], fresh[a - cases.a_min]);
      for (const auto& [r, upper] : doubts[a - cases.a_min])
        findings.push_back(bound_system(m, cases, a, r, upper));
    }
  }
  certificate.finite.push_back(cases);
  for (Finding& finding : findings) {
    (bounds_meet(finding) ? certificate.special : certificate.undecided)
        .push_back(std::move(finding));
  }
}

}  // namespace hirz
