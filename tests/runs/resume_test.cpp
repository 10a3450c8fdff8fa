#include <csignal>

#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(runs_resume, Scratch)

BOOST_AUTO_TEST_CASE(a_journal_cut_at_every_byte_of_its_last_record_resumes) {
  const std::string expected = run("hirz prove 2 --out d", 0).out;
  const std::string certificate = read("d/certificate.json");
  const std::string journal = read("d/journal");
  for (std::size_t length = journal.rfind('\n', journal.size() - 2) + 1; length < journal.size();
       ++length) {
    write("d/journal", journal.substr(0, length));
    BOOST_TEST(run("rm d/certificate.json && hirz prove 2 --out d", 0).out == expected);
    BOOST_TEST(read("d/certificate.json") == certificate);
    BOOST_TEST(std::ranges::count(read("d/journal"), '\n') == std::ranges::count(journal, '\n'));
  }
}

BOOST_AUTO_TEST_CASE(finished_tasks_are_not_redone) {
  const std::string command = "hirz ch 6 setbignb:50,8 14 13 --json --out d";
  const std::string expected = run(command, 1).out;
  const std::string journal = read("d/journal");
  BOOST_TEST(run(command, 1).out == expected);
  BOOST_TEST(read("d/journal") == journal);
  BOOST_TEST(run("rm d/result.json && sed -i '2d;$d' d/journal && " + command, 1).out == expected);
  BOOST_TEST(read("d/journal").size() == journal.size());
}

BOOST_AUTO_TEST_CASE(nothing_that_is_not_this_run_is_overwritten) {
  run("hirz prove 4 --out d && hirz ch 3 setpba:7,7 --out c && mkdir other && echo mine > "
      "other/notes && cp -r d damaged && cp -r d edited",
      0);
  run("sed -i '3s/./X/20' damaged/journal && sed -i 's/\"dim\":8/\"dim\":9/' "
      "edited/certificate.json",
      0);
  const std::string snapshot = "find d c other damaged edited -type f | sort | xargs cksum";
  const std::string before = run(snapshot, 0).out;
  refused("hirz prove 5 --out d", 2, "m is 4 there and 5 here");
  refused("hirz prove 4 --out d --seed 2", 2, "seed is 1 there and 2 here");
  refused("hirz prove 4 --out d --shard 0/2", 2, "other parameters");
  refused("hirz ch 3 setpba:7,8 --out c", 2, "other parameters");
  refused("hirz prove 4 --out other", 2, "not a run directory");
  refused("hirz prove 4 --out other/notes", 2, "not a directory");
  refused("hirz prove 4 --out damaged", 4, "damaged at line 3");
  refused("hirz prove 4 --out edited", 4, "differs from what the journal gives");
  BOOST_TEST(run(snapshot, 0).out == before);
}

BOOST_AUTO_TEST_CASE(a_run_keeps_its_plan) {
  run("hirz prove 4 --plan paper --shard 0/2 --out s/0 && rm s/0/part.json && hirz prove 4 --shard "
      "0/2 --out s/0",
      0);
  BOOST_TEST(contains(read("s/0/part.json"), "\"version\": 1"));
  refused("hirz prove 4 --plan periodic --shard 0/2 --out s/0", 2, "resume it with --plan paper");
  run("hirz prove 4 --shard 1/2 --out s/1", 0);
  refused("hirz report s", 2, "--plan paper");
  refused("hirz verify s", 2, "--plan paper");
  run("hirz prove 4 --plan paper --out w/a && hirz prove 4 --out w/b && hirz prove 4 --plane --out "
      "w/c",
      0);
  BOOST_TEST(run("hirz report w --json", 0).json()["runs"].size() == 2U);
  refused("hirz prove 4 --out w/c", 2, "plane is true there");
}

BOOST_AUTO_TEST_CASE(signals_stop_cleanly_and_a_live_job_keeps_its_directory) {
  for (const int signal : {SIGUSR1, SIGTERM, SIGINT}) {
    run("rm -rf d", 0);
    const pid_t job =
        start("exec env HIRZ_TEST_STALL_AFTER=0 hirz ch 7 setbign:7 0 0 --method literal --out d");
    wait_for_content("d/run.json");
    if (signal == SIGUSR1) {
      refused("hirz ch 7 setbign:7 0 0 --method literal --out d", 2, "another job is running");
      BOOST_TEST(contains(run("hirz report d", 3).out, "still running"));
    }
    kill(job, signal);
    const Finished stopped = wait(job);
    BOOST_TEST(stopped.code == 3);
    BOOST_TEST(contains(stopped.err, "To resume, run the same command again"));
    BOOST_TEST(stopped.out.empty());
  }
}

BOOST_AUTO_TEST_CASE(a_time_limit_is_never_success) {
  refused("HIRZ_TEST_STALL_AFTER=0 hirz prove 7 --out d --time-limit 0:01", 3, "time limit");
  BOOST_TEST(run("hirz report d", 3).last_line().starts_with("INCOMPLETE"));
  BOOST_TEST(run("hirz verify d", 3).last_line().starts_with("INCOMPLETE"));
  refused("mkfifo never && hirz rev - --multiplicity 3 --time-limit 0.2s 0<> never", 3,
          "time limit");
}

BOOST_AUTO_TEST_CASE(a_write_that_fails_half_way_loses_nothing) {
  const std::string expected = run("hirz prove 7", 0).out;
  refused("ulimit -f 8 && hirz prove 7 --out d", 4, "cannot write");
  run("test ! -e d/certificate.json", 0);
  const Finished resumed = run("hirz prove 7 --out d", 0);
  BOOST_TEST(resumed.out == expected);
  BOOST_TEST(contains(resumed.err, "tasks are already done"));
}

BOOST_AUTO_TEST_CASE(a_job_on_another_host_is_not_judged_by_its_clock) {
  run("HIRZ_TEST_TIME_UP_AFTER=0 hirz prove 5 --out d", 3);
  run("echo 'far 0 0' > d/owner && touch -d '+10 min' d/owner", 0);
  BOOST_TEST(contains(run("hirz report d", 3).out, "d is unfinished"));
  const pid_t far = start(
      "for ((i = 1; ; ++i)); do echo \"far 0 $i\" > next; touch -d '-10 min' next; mv next "
      "d/owner; sleep 0.1; done");
  BOOST_TEST(contains(run("hirz report d", 3).out, "d is still running"));
  kill(far, SIGKILL);
  BOOST_TEST(wait(far).code == 128 + SIGKILL);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
