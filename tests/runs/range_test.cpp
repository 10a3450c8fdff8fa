#include <csignal>

#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(runs_range, Scratch)

BOOST_AUTO_TEST_CASE(a_range_is_its_single_runs_however_it_is_divided) {
  const std::string expected =
      run("for m in 4 5 6 7; do hirz prove $m --out single/m0$m; done", 0).out;
  const std::string tables = run("hirz report single --format csv", 0).out;
  refused("HIRZ_TEST_TIME_UP_AFTER=30 hirz prove 4..7 --out d", 3, "To resume");
  BOOST_TEST(contains(run("hirz report d", 3).out, "INCOMPLETE"));
  BOOST_TEST(run("mpirun -n 3 hirz prove 4..7 --out d", 0).out == expected);
  run("for m in 4 5 6 7; do cmp d/m0$m/certificate.json single/m0$m/certificate.json || exit; done",
      0);
  BOOST_TEST(contains(run("hirz prove 2..7 --out d --json", 0).err, "resuming d/m07"));
  BOOST_TEST(
      run("hirz verify d | grep -c ^VERIFIED && hirz report d --require-verified >/dev/null", 0)
          .out == "6\n");

  run("hirz prove 4..7 --shard 0/2 --out s/0", 0);
  run("hirz report s", 3);
  run("hirz prove 4..7 --shard 1/2 --out s/1 && hirz verify s", 0);
  BOOST_TEST(run("hirz report s --require-verified --format csv", 0).out == tables);
  run("hirz prove 9..11 --plane --out d && hirz verify d/m009 d/m011", 0);
}

BOOST_AUTO_TEST_CASE(a_bad_range_starts_nothing) {
  refused("hirz prove 5..4 --out d", 2, "B of A..B");
  refused("hirz prove 1..4 --out d", 2, "A of A..B");
  refused("hirz prove 2..21 --plan paper --out d", 2, "20");
  refused("hirz prove 2..200 --max-memory 64M --out d", 2, "prove 200");
  run("test ! -e d && hirz prove 3 --out d", 0);
  refused("hirz prove 2..4 --out d", 2, "holds a single run");
}

BOOST_AUTO_TEST_CASE(a_packed_certificate_keeps_its_record) {
  run("hirz prove 5 --out d && hirz verify d && gzip d/certificate.json", 0);
  run("hirz report d --require-verified && hirz verify d && hirz verify d/certificate.json.gz", 0);
  run("cp -r d cut && truncate -s -9 cut/certificate.json.gz && cp -r d long && echo x >> "
      "long/certificate.json.gz && truncate -s +512 d/certificate.json.gz",
      0);
  refused("hirz report cut", 2, "truncated or damaged");
  BOOST_TEST(
      run("hirz verify cut d long | cut -d : -f 1,2", 0).out ==
      "REJECTED: cut/certificate.json.gz\nVERIFIED: m = 5\nREJECTED: long/certificate.json.gz\n");
  run("hirz verify cut d", 1);
  refused("hirz report cut", 1, "REJECTED");
  run("hirz report d --require-verified", 0);
}

BOOST_AUTO_TEST_CASE(a_certificate_that_is_too_large_is_refused_and_not_rejected) {
  run("mkdir packed plain && yes '{},' | head -c 256M | (echo [; cat) | gzip -1 > "
      "packed/certificate.json.gz && "
      "yes '{},' | head -c 64M | (echo [; cat) > plain/certificate.json",
      0);
  for (const std::string command : {"verify", "report"}) {
    refused("ulimit -v 4000000; hirz " + command + " packed", 2, "128.0 MiB, which is the limit");
    refused("ulimit -v 4000000; hirz " + command + " plain", 2, "see ulimit");
  }
  BOOST_TEST(run("ls packed plain | grep -c rejection", 1).out == "0\n");
}

BOOST_AUTO_TEST_CASE(a_refused_range_changes_nothing_on_disk) {
  const auto on_disk = [&] { return run("find x -printf '%p %s %T@\\n' | sort", 0).out; };
  run("hirz prove 2..4 --out x --seed 7", 0);
  const std::string before = on_disk();
  refused("hirz prove 2..6 --out x", 2, "seed is 7 there");
  BOOST_TEST(on_disk() == before);
  run("hirz prove 2..5 --out x --seed 7", 0);

  const pid_t other = start("HIRZ_TEST_STALL_AFTER=1 exec hirz prove 6 --out x/m06 --seed 7");
  wait_for_content("x/m06/journal");
  BOOST_TEST(
      run("hirz prove 2..8 --out x --seed 7 2>&1 | grep -c 'is locked'; ls x | xargs", 0).out ==
      "1\nm02 m03 m04 m05 m06\n");
  kill(other, SIGUSR1);
  BOOST_TEST(wait(other).code == 3);

  run("mkdir here", 0);
  for (const std::string command : {"prove 2..3", "prove 3", "verify ../x", "ch 3 setpba:7,7"})
    refused("cd here && hirz " + command + " --out ''", 2, "--out is empty");
  run("rmdir here", 0);
}

BOOST_AUTO_TEST_CASE(a_long_range_needs_few_open_files_and_hides_no_m_when_it_stops) {
  refused("ulimit -n 32; HIRZ_TEST_TIME_UP_AFTER=3 hirz prove 2..30 --plane --out d", 3,
          "To resume");
  BOOST_TEST(run("hirz report d --json", 3).json()["runs"].size() == 29U);
  BOOST_TEST(run("ulimit -n 32; hirz prove 2..30 --plane --out d | grep -c ^PROVED", 0).out ==
             "29\n");
  run("ulimit -n 32; hirz verify d && hirz report d --require-verified", 0);
}

BOOST_AUTO_TEST_CASE(a_large_system_says_its_cost_and_keeps_to_its_cores) {
  const std::string large = "hirz dim --rank 'L(1300;411^10)'";
  const auto notice = [&](const std::string& setting) {
    return stopped_at("env " + setting + ' ' + large, "should take about").err;
  };
  BOOST_TEST(contains(notice("OMP_NUM_THREADS=3"), "on 3 threads, and "));
  BOOST_TEST(contains(notice("OMP_NUM_THREADS=64 SLURM_CPUS_ON_NODE=1"), "on 1 thread, and "));
  const std::string small = " hirz dim --rank --explain 'L(250;79^10)'";
  BOOST_TEST(run("OMP_NUM_THREADS=1" + small, 0).out == run("OMP_NUM_THREADS=3" + small, 0).out);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
