// The search for mixed multiplicities, in the prover and the verifier.
#include "geometry/reduce.hpp"
#include "report/runs/verdict.hpp"
#include "support/admissible.hpp"
#include "support/mathematics.hpp"
#include "theorem/mixed/search.hpp"
#include "theorem/mixed/starts.hpp"
#include "verify/mixed/repetition.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(theorem_mixed)

using List = std::vector<int>;
using Case = std::pair<List, Diagram>;

struct Searched {
  std::map<Case, bool> passed;  // every case that was tested
  std::set<std::string> undecided;
  std::uint64_t starting_cases = 0;
  int tasks = 0;

  template <class Members>
  void note(std::span<const int> list, int layers, const Members& members, bool pass) {
    for (const auto& member : members)
      passed[{{list.begin(), list.end()}, diagram_of(layers, member)}] = pass;
  }
};

enum class Program { prover, verifier };
constexpr std::array programs{Program::prover, Program::verifier};

// Through the real queue of tasks, which takes back what a task leaves undone.
Searched search_up_to(int m, Program program, int slack = 0, std::uint64_t most_work = UINT64_MAX) {
  Searched seen;
  const auto by_prover = [&](Span span) {
    const auto watch = [&](auto list, const DiagramGroup& tested, auto failed) {
      seen.note(list, tested.layers, tested.losses, true);
      seen.note(list, tested.layers, failed, false);
    };
    SearchResult done =
        search_span(span, Random(1, name_of(span)), {Method::shared, most_work, slack, watch});
    seen.undecided.merge(done.tally.undecided);
    seen.starting_cases += done.tally.counts.at(span.group).starting_cases;
    return done.reached;
  };
  const auto by_verifier = [&](Span span) {
    const auto watch = [&](auto list, int layers, auto tested, auto singular) {
      seen.note(list, layers, tested, true);
      seen.note(list, layers, singular, false);
    };
    verify::Repetition done =
        verify::repeat_search(span, Random(2, name_of(span)), {most_work, slack, watch});
    seen.undecided.merge(done.undecided);
    seen.starting_cases += done.starts.cases;
    return done.reached;
  };
  std::vector<Span> spans;
  verify::StartCounter counter(m);
  for (int largest = m; largest >= 2; --largest) {
    const verify::StartClaim starts = counter.below(verify::Beginning::of(largest));
    spans.push_back(program == Program::prover
                        ? whole_span(largest)
                        : Span{largest, 0, verify::numbers_of(starts, largest)});
  }
  SpanTasks tasks(
      "", spans,
      [](Span span) {
        return Task{"", name_of(span), ""};
      },
      [&](Span span, const std::string& /*result*/) {
        return program == Program::prover ? by_prover(span) : by_verifier(span);
      });
  for (; const std::optional<Task> task = tasks.next(); ++seen.tasks)
    tasks.finish({task->name, ""});
  BOOST_TEST(tasks.done());
  return seen;
}

// A few large points among small ones, or many of any size. There are more than the degree can
// take.
std::pair<int, List> random_standard_system(int m, Random& random) {
  const int largest = std::min(random.between(2, m + 4), m);
  const int small = random.between(2, largest);
  const int least = std::min(random.between(2, small + 2), small);
  List list{largest};
  for (int large = random.between(0, 7); large > 0; --large)
    list.push_back(random.between(small, largest));
  for (int i = 0; i < 3; ++i) list.push_back(random.between(least, small));
  std::ranges::sort(list, std::greater());
  const int degree = std::max(list[0] + list[1] + list[2], list[0] + 2 * small) +
                     (random.below(4) == 0 ? random.between(0, 30) : random.between(0, 3));
  std::int64_t area = 0;
  for (const int entry : list) area += conditions(entry);
  while (area <= conditions(degree + 1))
    area += conditions(list.emplace_back(random.between(least, small)));
  std::ranges::sort(list, std::greater());
  return {degree, list};
}

// The diagrams that are left when only the first points remain, with the fewest points first.
std::vector<Case> reduced_forwards(int degree, List list, std::set<std::int64_t>& spare_cells) {
  std::int64_t excess = -conditions(degree + 1);
  std::size_t count = 0;
  while (excess <= 0) excess += conditions(list[count++]);
  int j = list[count - 1];
  while (excess >= j && j > 0) excess -= j--;
  spare_cells.insert(conditions(j) - excess);
  Diagram diagram = staircase(1, 1, degree + 1);
  auto layer = diagram.rbegin();
  for (int amount = j; amount > 0; --amount) {
    if (amount != excess) *layer++ -= amount;
  }
  std::vector<Case> chain;
  for (list.resize(count - 1); cells(diagram) >= 4 * conditions(list.back()); list.pop_back()) {
    if (list.size() <= 40) chain.emplace_back(list, diagram);
    BOOST_REQUIRE(reduce(list.back(), diagram));
  }
  std::ranges::reverse(chain);
  return chain;
}

BOOST_AUTO_TEST_CASE(random_standard_systems_meet_a_proved_case_and_need_every_rule) {
  constexpr int m = 7;
  using Rule = std::function<bool(const Case& now, const Case* before)>;
  const std::map<std::string, Rule> rules{
      {"start with a double point",
       [](auto& now, auto* before) { return !before && now.first.back() == 2; }},
      {"start with equal points",
       [](auto& now, auto* before) { return !before && now.first.back() == now.first[0]; }},
      {"start with many layers",
       [](auto& now, auto* before) { return !before && now.second.back() == 1; }},
      {"go on with the same multiplicity",
       [](auto& now, auto* before) { return before && before->first.back() == now.first.back(); }},
      {"go on with a smaller one",
       [](auto& now, auto* before) { return before && before->first.back() > now.first.back(); }},
      {"no layer vanishes",
       [](auto& now, auto* before) {
         return before && before->second.size() == now.second.size();
       }},
      {"one layer vanishes",
       [](auto& now, auto* before) {
         return before && before->second.size() + 1 == now.second.size();
       }},
      {"two layers vanish", [](auto& now, auto* before) {
         return before && before->second.size() + 2 == now.second.size();
       }}};
  // Without the rule, the search would not have come to a case that needs it.
  const auto meets_a_proved_case = [](const Searched& seen, const std::vector<Case>& chain,
                                      const Rule& left_out) {
    const Case* before = nullptr;
    for (const Case& now : chain) {
      const auto found = seen.passed.find(now);
      if (found == seen.passed.end() && before == nullptr) continue;
      if (found == seen.passed.end() || (left_out && left_out(now, before))) return false;
      if (found->second) return true;
      before = &now;
    }
    return false;
  };
  const std::array searches{search_up_to(m, Program::prover), search_up_to(m, Program::verifier)};
  std::set<std::int64_t> spare_cells;
  std::set<std::string> needed;
  for_seeds(3000, [&](Random& random) {
    const auto [degree, list] = random_standard_system(m, random);
    const std::vector<Case> chain = reduced_forwards(degree, list, spare_cells);
    for (const Searched& seen : searches) BOOST_TEST(meets_a_proved_case(seen, chain, {}));
    for (const auto& [name, rule] : rules) {
      if (!needed.contains(name) && !meets_a_proved_case(searches[0], chain, rule))
        needed.insert(name);
    }
  });
  for (const auto& [name, rule] : rules) BOOST_TEST(needed.contains(name), name);
  // With only the largest multiplicities, some numbers of spare cells cannot occur.
  for (int spare = 0; spare < conditions(m - 2); ++spare)
    BOOST_TEST(spare_cells.contains(spare), spare);
  for (const Searched& seen : searches) BOOST_TEST(seen.undecided.empty());
}

BOOST_AUTO_TEST_CASE(a_looser_bound_on_the_degree_stops_at_special_systems) {
  const Searched by_prover = search_up_to(6, Program::prover, 2);
  for (const char* name : {"L(8;6,2^8)", "L(10;4^6,2^2)", "L(12;6,4^7)", "L(4;2^5)"})
    BOOST_TEST(by_prover.undecided.contains(name), name);
  BOOST_TEST((search_up_to(6, Program::verifier, 2).undecided == by_prover.undecided));
  const Scratch scratch;
  std::string systems;
  for (const std::string& name : by_prover.undecided) systems += name + '\n';
  scratch.write("systems", systems);
  BOOST_TEST(scratch.run("hirz dim --file systems | grep -c ': special'", 0).out ==
             std::to_string(by_prover.undecided.size()) + '\n');
}

BOOST_AUTO_TEST_CASE(tasks_that_hand_back_their_rest_leave_out_nothing) {
  for (const Program program : programs) {
    const Searched whole = search_up_to(5, program);
    const Searched in_pieces = search_up_to(5, program, 0, 30);
    BOOST_TEST(in_pieces.tasks > 20 * whole.tasks);
    BOOST_TEST(in_pieces.starting_cases == whole.starting_cases);
    BOOST_TEST(std::ranges::all_of(
        whole.passed, [&](const auto& entry) { return in_pieces.passed.contains(entry.first); }));
  }
}

ProofOptions mixed_options(int m) {
  return {.theorem = MixedTheorem{m}, .seed = 1, .plan = Plan::search};
}

// Up to the limit, where the lists are far too many to go through.
BOOST_AUTO_TEST_CASE(both_programs_count_the_same_starts) {
  verify::StartCounter counter(limits::mixed_multiplicity);
  for (const int largest : {2, 3, 9, 17, static_cast<int>(limits::mixed_multiplicity)}) {
    const verify::StartClaim theirs = counter.below(verify::Beginning::of(largest));
    const StartCounts ours = starts_below({&largest, 1}, static_cast<int>(conditions(largest)));
    BOOST_TEST((ours.lists == theirs.lists && ours.cases == theirs.cases), largest);
  }
}

BOOST_AUTO_TEST_CASE(an_undecided_system_is_named_and_never_proved) {
  const auto planner = make_planner(mixed_options(3), {});
  while (const std::optional<Task> task = planner->next()) {
    Json result = Json::parse(execute_task(*task));
    result["undecided"].push_back({{"system", "L(9;3^9)"}});
    planner->finish({task->name, result.dump()});
  }
  const Certificate certificate =
      certificate_of_lists(empty_certificate(mixed_options(3)), planner->take_lists());
  BOOST_TEST(verdict_line(certificate).starts_with("NOT DECIDED"));
  BOOST_TEST(gap_lines(certificate).at(0).starts_with("NOT DECIDED: L(9;3^9) is standard"));
  const std::string text = certificate_text(certificate);
  BOOST_TEST((certificate_from_json(Json::parse(text)) == certificate));
  BOOST_TEST(contains(complaint_about(text), "NOT DECIDED"));
}

BOOST_AUTO_TEST_CASE(an_edited_certificate_is_rejected) {
  const Json honest = Json::parse(certificate_text(prove(mixed_options(5))));
  BOOST_TEST(complaint_about(honest.dump()) == "no error");
  const auto rejects = [&](const std::string& cause, const std::function<void(Json&)>& edit) {
    Json json = honest;
    edit(json);
    BOOST_TEST(contains(complaint_about(json.dump()), cause), complaint_about(json.dump()));
  };
  rejects("it says m = 6", [](Json& json) { json["m"] = 6; });
  rejects("it says m = 4", [](Json& json) { json["m"] = 4; });
  rejects("from 2 to 24", [](Json& json) { json["m"] = 25; });
  rejects("lists that begin with 6", [](Json& json) {
    json["m"] = 6;
    json["counts"].push_back(json["counts"].back());
    json["counts"].back()["largest"] = 6;
    json["cases"] = json["cases"].get<int>() + json["counts"].back()["cases"].get<int>();
  });
  rejects("lists that begin with 3", [](Json& json) { json["counts"][1]["starting_cases"] = 10; });
  rejects("no counts for", [](Json& json) { std::swap(json["counts"][0], json["counts"][1]); });
  rejects("not the sum", [](Json& json) { json["cases"] = 1; });
  rejects("version 3 has", [](Json& json) { json["mixed"] = false; });
  rejects("version 3 has", [](Json& json) { json["method"]["start"] = "none"; });
  rejects("no key \"special\"", [](Json& json) { json["special"] = Json::array(); });
  Json plane = Json::parse(certificate_text(prove({PlaneTheorem{5}, 1})));
  plane["mixed"] = true;
  BOOST_TEST(contains(complaint_about(plane.dump()), "keys of version 3"));
  BOOST_TEST(contains(error_of(Exit::bad_input, [&] { certificate_from_json(plane); }), "version"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
