#include <csignal>

#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(runs_mixed, Scratch)

bool claims_a_proof(const Finished& finished) {
  return contains(finished.out, "PROVED") || contains(finished.out, "VERIFIED");
}

BOOST_AUTO_TEST_CASE(ranks_shards_kernels_and_methods_give_one_certificate) {
  const std::string expected = run("hirz prove 9 --mixed --out alone", 0).out;
  BOOST_TEST(run("mpirun -n 3 hirz prove 9 --mixed --out ranks", 0).out == expected);
  run("hirz prove 9 --mixed --simd portable --out portable", 0);
  for (const std::string other : {"ranks", "portable"})
    BOOST_TEST(read(other + "/certificate.json") == read("alone/certificate.json"));
  run("for i in 0 1 2; do hirz prove 9 --mixed --shard $i/3 --out s/$i || exit; done", 0);
  BOOST_TEST(run("hirz report s --format certificate", 0).out == read("alone/certificate.json"));
  BOOST_TEST(run("mpirun -n 3 hirz verify alone --seed 5 --json", 0).out ==
             run("hirz verify s --seed 5 --json", 0).out);
  BOOST_TEST(run("hirz prove 5 --mixed --method literal --json", 0).out ==
             run("hirz prove 5 --mixed --json", 0).out);
}

BOOST_AUTO_TEST_CASE(a_run_grows_and_does_only_the_new_lists) {
  run("hirz prove 9 --mixed --out fresh && hirz prove 7 --mixed --out d && hirz verify d", 0);
  const std::string journal = read("d/journal");
  const std::string smaller = read("d/certificate.json");
  run("HIRZ_TEST_TIME_UP_AFTER=2 hirz prove 9 --mixed --out d --time-limit 1h", 3);
  BOOST_TEST(run("hirz report d", 3).last_line().starts_with("INCOMPLETE: m = 9"));
  BOOST_TEST(read("d/m07-certificate.json") == smaller);
  run("hirz report d/m07-certificate.json --require-verified", 0);
  run("hirz prove 9 --mixed --out d", 0);
  BOOST_TEST(read("d/certificate.json") == read("fresh/certificate.json"));
  BOOST_TEST(read("d/journal").starts_with(journal));
  BOOST_TEST(run("cut -f 2 d/journal | sort", 0).out ==
             run("cut -f 2 fresh/journal | sort", 0).out);
  run("hirz report d --require-verified", 3);
  refused("hirz prove 10 --mixed --seed 2 --out d", 2, "seed is 1 there and 2 here");
  refused("hirz prove 9 --plane --out d", 2, "other parameters");
  run("hirz prove 7 --plane --out plane", 0);
  refused("hirz prove 9 --mixed --out plane", 2, "other parameters");
  BOOST_TEST(read("d/certificate.json") == read("fresh/certificate.json"));
}

BOOST_AUTO_TEST_CASE(a_missing_shard_or_task_proves_nothing) {
  run("for i in 0 2; do hirz prove 8 --mixed --shard $i/3 --out s/$i || exit; done", 0);
  for (const std::string command : {"report", "verify"})
    BOOST_TEST(!claims_a_proof(run("hirz " + command + " s", 3)));
  run("hirz prove 8 --mixed --shard 1/3 --out s/1 && cp -r s whole", 0);
  run("rm s/1/part.json && sed -i 1d s/1/journal", 0);
  for (const std::string command : {"report", "verify"})
    BOOST_TEST(!claims_a_proof(run("hirz " + command + " s", 3)));

  // The part of another shard is in its place, so that the counts do not add up.
  run("sed 's/\"index\":0/\"index\":1/' s/0/part.json >s/1/part.json", 0);
  for (const std::string command : {"report", "verify"}) {
    const Finished finished = run("hirz " + command + " s", 1);
    BOOST_TEST((finished.last_line().starts_with("REJECTED") && !claims_a_proof(finished)));
  }

  BOOST_TEST(!claims_a_proof(run("hirz verify whole --shard 0/2 --out v/0", 0)));
  BOOST_TEST(contains(run("hirz report whole v", 3).last_line(), "NOT VERIFIED"));
  run("hirz verify whole --shard 1/2 --out v/1 && hirz report whole v --require-verified", 0);
  run(R"(sed -i 's/"tasks":\["[^"]*",/"tasks":[/' v/1/verification.json && hirz report whole v)",
      3);
  BOOST_TEST(
      run("hirz verify whole --sample 5 --sample-sets 2", 0).out.starts_with("SAMPLE PASSED"));
  run("hirz report whole --require-verified", 3);
}

BOOST_AUTO_TEST_CASE(an_edited_m_proves_nothing) {
  run("hirz prove 6 --mixed --out d && hirz verify d", 0);
  for (const std::string m : {"5", "7"}) {
    for (const std::string files :
         {"certificate.json", "certificate.json run.json verification.json"}) {
      run("rm -rf e && cp -r d e && cd e && sed -i -E 's/(\"m\": ?)6/\\1" + m + "/' " + files, 0);
      for (const std::string command : {"report e", "report e/certificate.json", "verify e"}) {
        const Finished finished = run("hirz " + command);
        BOOST_TEST((finished.code != 0 && !claims_a_proof(finished)), command << ", m = " << m);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(verify_accepts_nothing_that_report_refuses) {
  run("hirz prove 5 --mixed --out mixed && hirz prove 3 --out equal", 0);
  for (const std::string kind : {"mixed", "equal"}) {
    for (const std::string key :
         {"failed", "whole_systems", "seed", "large_prime", "second_prime"}) {
      run("rm -rf e && mkdir e && sed -E 's/(\"" + key + "\": ?)[0-9]+/\\1-1/' " + kind +
              "/certificate.json >e/certificate.json",
          0);
      if (read("e/certificate.json") == read(kind + "/certificate.json")) continue;
      run("hirz report e", 2);
      BOOST_TEST(run("hirz verify e", 1).out.starts_with("REJECTED"), key);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_kill_proves_nothing_and_the_work_goes_on) {
  for (const auto& [command, out] :
       {std::pair<std::string, std::string>{"prove 9 --mixed", "d"}, {"verify d", "v"}}) {
    const std::string line = "hirz " + command + " --out " + out;
    const pid_t job = start("HIRZ_TEST_STALL_AFTER=3 exec " + line);
    wait_for_content(out + "/journal");
    kill(job, SIGKILL);
    BOOST_TEST(!claims_a_proof(wait(job)));
    run("hirz report . --require-verified", 3);
    const std::string journal = read(out + "/journal");
    BOOST_TEST(claims_a_proof(run(line, 0)));
    BOOST_TEST(read(out + "/journal").starts_with(journal));
  }
  run("hirz report . --require-verified", 0);
}

BOOST_AUTO_TEST_CASE(every_format_gives_the_theorem_and_its_level) {
  const Json proved = run("hirz prove 6 --mixed --out r/mixed --json", 0).json();
  const Json plane = run("hirz prove 6 --plane --out r/plane --json", 0).json();
  for (const auto& [key, value] : plane.items()) BOOST_TEST(proved.contains(key), key);
  BOOST_TEST((proved["mixed"] == true && proved["cases"] > 1000 && !plane.contains("mixed")));
  BOOST_TEST(proved["surfaces"] == true);
  for (const std::string level : {"NOT VERIFIED", "verified in full"}) {
    for (const std::string format : {"text", "json", "csv", "latex", "html", "certificate", "log",
                                     "shortlog", "infolog", "finitlog", "decompositions"}) {
      const Finished report = run("hirz report r/mixed --format " + format, 0);
      const std::string all = report.out + report.err;
      BOOST_TEST(contains(all, "with multiplicities up to 6 is non-special"), format);
      BOOST_TEST(contains(all, level), format);
    }
    run("hirz verify r/mixed", 0);
  }
  const Json runs = run("hirz report r --json", 0).json()["runs"];
  BOOST_TEST((runs.size() == 2U && runs[0]["level"] == "computed"));
  BOOST_TEST((runs[1]["level"] == "verified" && runs[1]["cases"] == proved["cases"]));
}

BOOST_AUTO_TEST_CASE(a_proof_for_the_plane_alone_never_passes_for_more) {
  run("hirz prove 6 --mixed --plane --out plane && hirz verify plane", 0);
  for (const std::string format : {"text", "json", "latex", "log"}) {
    const std::string report = run("hirz report plane --format " + format, 0).out;
    BOOST_TEST(contains(report, "every standard plane system"), format);
    BOOST_TEST((!contains(report, "F_") && !contains(report, "surfaces")), format);
  }
  run("hirz prove 6 --mixed --out wide", 0);
  refused("hirz prove 6 --mixed --plane --out wide", 2, "other parameters");
  run("cp plane/verification.json wide && hirz report wide --require-verified", 3);
  // With every word of the wider certificate, its counts still give it away.
  run(R"(mkdir forged && sed -e 's/"version": 3/"version": 4/; s/-diagrams/-outlines/' )"
      R"(-e 's/"mixed": true,/& "surfaces": true, "open_cases": [],/' )"
      R"(-e 's/"failed"/"beyond_triangle":0,&/' plane/certificate.json >forged/certificate.json)",
      0);
  BOOST_TEST(contains(run("hirz verify forged", 1).out, "beyond the triangle"));
  run("hirz prove 6 --mixed --plane --shard 0/2 --out a/s && hirz prove 6 --mixed --shard 1/2 "
      "--out b/s",
      0);
  BOOST_TEST(!claims_a_proof(run("hirz report a b", 3)));
}

BOOST_AUTO_TEST_CASE(what_does_not_apply_is_refused) {
  refused("hirz prove 25 --mixed", 2, "from 2 to 24");
  refused("hirz prove 2..9 --mixed", 2, "every smaller M");
  refused("hirz prove 5 --mixed --plan paper", 2, "--plan does not go with --mixed");
  refused("hirz prove 5 --mixed --search-limit 3", 2, "--search-limit does not go");
  refused("hirz prove 20 --mixed --max-memory 20M --out d", 2, "prove 20 --mixed");
  BOOST_TEST(!exists(path("d")));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
