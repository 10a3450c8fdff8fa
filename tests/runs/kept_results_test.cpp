// A directory of the mixed theorem that has gone on to another M.
#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(runs_kept_results, Scratch)

// Each m with the start of its verdict, as in "PROVED 8, INCOMPLETE 21, ".
std::string verdicts_in(const Finished& finished) {
  std::string verdicts;
  std::string_view rest = finished.out;
  for (std::size_t at = 0; (at = rest.find(": m = ")) != std::string_view::npos;
       rest.remove_prefix(at + 6)) {
    const std::size_t start = rest.rfind('\n', at) + 1;
    verdicts += std::string(rest.substr(start, at - start)) + ' ' +
                std::to_string(std::stoi(std::string(rest.substr(at + 6, 3)))) + ", ";
  }
  return verdicts;
}

// Release 1.3.0 proved and verified 8 here, and was then stopped at the start of 21.
BOOST_AUTO_TEST_CASE(a_finished_proof_outlasts_a_larger_m_and_any_m_goes_on) {
  run("cp -r \"$SOURCE\"/tests/samples/v4-grown/whole d", 0);
  const std::string proof = read("d/m08-certificate.json");
  BOOST_TEST(verdicts_in(run("hirz report d", 3)) == "PROVED 8, INCOMPLETE 21, ");
  BOOST_TEST(verdicts_in(run("hirz verify d --out v", 3)) == "INCOMPLETE 21, VERIFIED 8, ");
  const std::string journal = read("d/journal");
  run("hirz prove 8 --mixed --out d", 0);
  BOOST_TEST((read("d/certificate.json") == proof && read("d/journal") == journal));
  BOOST_TEST(!contains(read("d/timing.json"), "m21"));
  BOOST_TEST(verdicts_in(run("hirz report d --require-verified", 0)) == "PROVED 8, ");

  run("hirz prove 9 --mixed --out d && hirz prove 9 --mixed --plane --out fresh", 0);
  BOOST_TEST(verdicts_in(run("hirz report d", 0)) == "PROVED 8, PROVED, NOT VERIFIED 9, ");
  BOOST_TEST(run("hirz report d --format certificate", 0).out == read("fresh/certificate.json"));
  BOOST_TEST(verdicts_in(run("hirz verify d", 0)) == "VERIFIED 9, ");
  BOOST_TEST(verdicts_in(run("hirz report d --require-verified", 0)) == "PROVED 9, ");
  run("hirz prove 7 --mixed --out d", 0);
  BOOST_TEST(verdicts_in(run("hirz report d", 0)) == "PROVED, NOT VERIFIED 7, PROVED 9, ");
}

BOOST_AUTO_TEST_CASE(kept_parts_add_up) {
  run("cp -r \"$SOURCE\"/tests/samples/v4-grown/shards s", 0);
  BOOST_TEST(verdicts_in(run("hirz verify s/0/m08-part.json", 3)) == "INCOMPLETE 8, ");
  BOOST_TEST(verdicts_in(run("hirz report s/0", 3)) == "INCOMPLETE 21, ");
  BOOST_TEST(verdicts_in(run("hirz verify s", 3)) == "INCOMPLETE 21, VERIFIED 8, ");
  BOOST_TEST(verdicts_in(run("hirz report s", 3)) == "PROVED 8, INCOMPLETE 21, ");
  run("hirz verify s/*/m08-part.json && hirz report s/*/m08-part.json --require-verified", 0);
  run("hirz prove 8 --mixed --shard 0/2 --out s/0", 0);
  BOOST_TEST(verdicts_in(run("hirz report s", 3)) == "PROVED 8, INCOMPLETE 21, ");
  run("hirz prove 8 --mixed --shard 1/2 --out s/1 && hirz report s --require-verified", 0);
}

BOOST_AUTO_TEST_CASE(no_file_is_overwritten_and_none_that_is_damaged_counts) {
  run("hirz prove 6 --mixed --out d && hirz verify d && echo mine >d/m06-certificate.json", 0);
  const std::string proof = read("d/certificate.json");
  run("HIRZ_TEST_TIME_UP_AFTER=0 hirz prove 9 --mixed --out d", 3);
  BOOST_TEST(
      (read("d/m06-certificate.json") == "mine\n" && read("d/m06.2-certificate.json") == proof));
  const Finished report = run("hirz report d", 3);
  BOOST_TEST(verdicts_in(report) == "PROVED 6, INCOMPLETE 9, ");
  BOOST_TEST(contains(report.err, "m06-certificate.json"));
  run("sed -i 's/\"m\": 6/\"m\": 7/' d/m06.2-certificate.json", 0);
  BOOST_TEST(verdicts_in(run("hirz report d", 1)) == "REJECTED 7, INCOMPLETE 9, ");
}

BOOST_AUTO_TEST_CASE(an_earlier_result_alone_in_its_directory_must_be_whole) {
  run("hirz prove 3 --out good && mkdir part cut && echo { >cut/m08-certificate.json && "
      "cp \"$SOURCE\"/tests/samples/v4-grown/shards/0/m08-part.json part",
      0);
  BOOST_TEST(contains(run("hirz report good part", 3).out, "INCOMPLETE: m = 8"));
  BOOST_TEST(contains(run("hirz verify good part", 3).out, "INCOMPLETE: m = 8"));
  refused("hirz report good cut", 2, "m08-certificate.json");
  BOOST_TEST(contains(run("hirz verify good cut", 1).out, "REJECTED"));
}

BOOST_AUTO_TEST_CASE(earlier_results_of_other_seeds_do_not_conflict) {
  run("for s in 1 2; do for m in 5 $((5 + s)); do hirz prove $m --mixed --seed $s --out r/$s || "
      "exit; done; done",
      0);
  BOOST_TEST(verdicts_in(run("hirz verify r", 0)) == "VERIFIED 6, VERIFIED 7, ");
  BOOST_TEST(verdicts_in(run("hirz report r --require-verified", 0)) == "PROVED 6, PROVED 7, ");
}

BOOST_AUTO_TEST_CASE(what_a_kill_has_left_half_written_is_removed) {
  run("hirz prove 3 --out d && hirz verify d", 0);
  for (const std::string command : {"prove 3 --out d", "verify d"}) {
    run("touch d/{certificate,verification}.json.0123abcd.hirz-tmp && flock "
        "d/live.89abcdef.hirz-tmp hirz " +
            command,
        0);
    BOOST_TEST(run("ls d/*.hirz-tmp", 0).out == "d/live.89abcdef.hirz-tmp\n");
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
