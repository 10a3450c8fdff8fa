#include "geometry/classical.hpp"
#include "paper/plan/planner.hpp"
#include "paper/plan/tuning.hpp"
#include "report/runs/formats.hpp"
#include "report/runs/verdict.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(theorem_results)

BOOST_AUTO_TEST_CASE(the_special_systems_up_to_six_are_the_known_ones) {
  std::vector<Job> jobs;
  for (int m = 2; m <= 6; ++m) {
    Job& job = jobs.emplace_back();
    job.m = m;
    job.proof = prove({SurfaceTheorem{m}, 7});
    BOOST_TEST(job.proof->verdict() == "proved");
  }
  BOOST_TEST(render_csv(jobs) == read_file(source_path("tests/theorem/special-systems-2-6.csv")));
}

BOOST_AUTO_TEST_CASE(both_plans_find_the_same_special_systems) {
  for (int m = 2; m <= 10; ++m) {
    const Certificate periodic = prove({SurfaceTheorem{m}, 1});
    const Certificate paper = prove(by_paper(m));
    BOOST_TEST((periodic.verdict() == "proved" && paper.verdict() == "proved"));
    BOOST_TEST((periodic.special == paper.special), m);
  }
}

BOOST_AUTO_TEST_CASE(the_plane_has_the_classical_special_systems) {
  for (const int m : {2, 3, 4, 5, 6, 7, 8, 12, 17, 18, 30}) {
    Certificate certificate = prove({PlaneTheorem{m}, 1});
    std::vector<std::pair<int, std::int64_t>> found;
    std::vector<std::pair<int, std::int64_t>> classical;
    for (const Finding& finding : certificate.special) found.emplace_back(finding.b, finding.r);
    for (int d = 0; d < 3 * m; ++d) {
      for (int r = 1; r < 10; ++r) {
        if (classically_special(d, m, r)) classical.emplace_back(d, r);
      }
    }
    BOOST_TEST((certificate.verdict() == "proved" && found == classical), m);
    BOOST_TEST(gap_lines(certificate).empty());
    certificate.special.back().r = 10;
    BOOST_TEST(gap_lines(certificate).at(0).starts_with("COUNTEREXAMPLE"));
  }
}

BOOST_AUTO_TEST_CASE(plain_ranks_on_a_grid_agree_with_the_certificate) {
  Random random(1);
  for (int m = 2; m <= 5; ++m) {
    const Certificate certificate = prove({SurfaceTheorem{m}, 1});
    for (int n = 0; n <= 3; ++n) {
      for (int b = m + 2; b <= m + 4; ++b) {
        for (int a = n == 0 ? b : 0; cells(surface_diagram(n, a, b)) <= 120; ++a) {
          const Diagram diagram = surface_diagram(n, a, b);
          for (std::int64_t r = 1; r <= cells(diagram) / conditions(m) + 2; ++r) {
            std::int64_t claimed = expected_dimension(SurfaceSystem{n, a, b, {m, r}});
            for (const Finding& found : certificate.special) {
              if (found.n == n && found.a == a && found.b == b && found.r == r)
                claimed = found.lower;
            }
            BOOST_TEST(plain_dimension(diagram, {m, r}, random) == claimed,
                       m << " " << n << " " << a << " " << b << " " << r);
          }
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_literal_method_gives_the_same_certificate) {
  BOOST_TEST(certificate_text(prove({SurfaceTheorem{4}, 1, 40, Method::literal})) ==
             certificate_text(prove({SurfaceTheorem{4}, 1})));
  BOOST_TEST((prove(by_paper(4, Method::literal)) == prove(by_paper(4))));
}

BOOST_AUTO_TEST_CASE(shards_add_up_to_the_single_run) {
  for (const ProofOptions& options :
       {ProofOptions{SurfaceTheorem{6}, 1}, by_paper(6), ProofOptions{PlaneTheorem{6}, 1}}) {
    for (const int count : {2, 7, 200}) {
      Certificate sum = prove(options, {0, count});
      BOOST_TEST(sum.verdict() == "part");
      for (int index = 1; index < count; ++index) sum.merge(prove(options, {index, count}));
      sum.shard = {};
      sum.sort();
      BOOST_TEST(certificate_text(sum) == certificate_text(prove(options)));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_search_that_does_not_end_is_reported) {
  for (const std::string job : {"5 --plan paper", "15 --shard 0/3 --out d"}) {
    const Finished run = Scratch().run("hirz prove " + job + " --search-limit 1", 1);
    BOOST_TEST(contains(run.out, "did not end"));
    BOOST_TEST(run.last_line().starts_with("NOT DECIDED"));
  }
}

BOOST_AUTO_TEST_CASE(failed_rungs_leave_nothing_uncovered) {
  PaperPlanner planner(by_paper(5), {});
  while (const std::optional<Task> task = planner.next()) {
    const bool sabotaged = task->name.starts_with("setbign:20 ") ||
                           task->name.starts_with("setnb:7,9 ") ||
                           task->name.starts_with("setpb:15 ") ||
                           task->name.starts_with(to_string(first_setbignb(5, 7).family) + " ");
    planner.finish({task->name, sabotaged ? R"({"good":false})" : execute_task(*task)});
  }
  const Certificate certificate =
      certificate_of_lists(empty_certificate(by_paper(5)), planner.take_lists());
  BOOST_TEST(certificate.families.size() > prove(by_paper(5)).families.size() + 5);
  const Scratch scratch;
  scratch.write("certificate.json", certificate_text(certificate));
  BOOST_TEST(scratch.run("hirz verify .", 0).last_line().starts_with("VERIFIED"));
}

BOOST_AUTO_TEST_CASE(one_failure_in_a_group_moves_only_that_family) {
  const Attempt failing = first_for_surface(9, 20);
  const std::string name =
      fmt::format("{} cut {},{} ", to_string(failing.family), failing.cut.left, failing.cut.right);
  PaperPlanner planner(by_paper(9), {});
  int sabotaged = 0;
  while (const std::optional<Task> task = planner.next()) {
    const bool fails = contains(task->name, name);
    sabotaged += fails ? 1 : 0;
    planner.finish({task->name, fails ? R"({"good":false})" : execute_task(*task)});
  }
  BOOST_TEST(sabotaged == 2);  // in its group, and alone
  Certificate expected = prove(by_paper(9));
  for (GoodFamily& good : expected.families) {
    if (good == good_family(failing)) good.cut = next_attempt(failing).cut;
  }
  const Certificate found =
      certificate_of_lists(empty_certificate(by_paper(9)), planner.take_lists());
  BOOST_TEST(certificate_text(found) == certificate_text(expected));
}

// A rank that stays too low stands in for a counterexample.
BOOST_AUTO_TEST_CASE(bounds_that_do_not_meet_are_shown_and_never_verified) {
  Certificate certificate = prove({SurfaceTheorem{4}, 1});
  certificate.undecided.push_back(certificate.special.back());
  certificate.special.pop_back();
  ++certificate.undecided[0].upper;
  const Scratch scratch;
  scratch.write("certificate.json", certificate_text(certificate));
  const Finished report = scratch.run("hirz report .", 1);
  BOOST_TEST(contains(report.out, "NOT DECIDED: L_3(0,6;4^7) has edim -1 and 0 <= dim <= 1"));
  BOOST_TEST(!contains(report.out, "PROVED"));
  BOOST_TEST(scratch.run("hirz verify .", 1).out.starts_with("REJECTED"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
