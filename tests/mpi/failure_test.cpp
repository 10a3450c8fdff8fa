#include <csignal>
#include <thread>

#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(mpi_failure, Scratch)

// The process of one rank, among the children of our own mpirun.
pid_t process_of_rank(const Scratch& scratch, pid_t launcher, int rank) {
  const std::string children = "/proc/" + std::to_string(launcher) + "/task/*/children";
  return std::stoi(scratch
                       .run("for p in $(cat " + children + "); do grep -qzx OMPI_COMM_WORLD_RANK=" +
                                std::to_string(rank) + " /proc/$p/environ && echo $p; done; true",
                            0)
                       .out);
}

BOOST_AUTO_TEST_CASE(fifty_kills_at_random_instants_lose_no_finished_work) {
  run("hirz prove 11 --out unbroken", 0);
  const auto whole_records = [&] {
    const std::string journal = std::filesystem::exists(path("d/journal")) ? read("d/journal") : "";
    return journal.substr(0, journal.rfind('\n') + 1);
  };
  const auto finish_and_compare = [&] {
    run("hirz prove 11 --out d", 0);
    BOOST_TEST(read("d/certificate.json") == read("unbroken/certificate.json"));
    BOOST_TEST(std::ranges::count(read("d/journal"), '\n') ==
               std::ranges::count(read("unbroken/journal"), '\n'));
    run("rm -r d", 0);
  };
  int kills = 0;
  for_seeds(800, [&](Random& random) {
    if (kills == 50) return;
    const int ranks = random.between(0, 3);
    const std::string before = whole_records();
    const pid_t job =
        start("exec env HIRZ_TEST_STALL_AFTER=" + std::to_string(random.between(0, 12)) + ' ' +
              (ranks > 0 ? "mpirun -n " + std::to_string(ranks) : "") + " hirz prove 11 --out d");
    std::this_thread::sleep_for(
        std::chrono::milliseconds(random.between(0, 450) + (ranks > 0 ? 300 : 0)));
    kill(job, SIGKILL);
    const Finished ended = wait(job);
    BOOST_TEST((ended.code == 0 || ended.code == 128 + SIGKILL), ended.err);
    kills += ended.code == 0 ? 0 : 1;
    BOOST_TEST(whole_records().starts_with(before));
    if (std::filesystem::exists(path("d/certificate.json"))) finish_and_compare();
  });
  BOOST_TEST(kills == 50);
  finish_and_compare();
}

BOOST_AUTO_TEST_CASE(a_killed_or_stopped_worker_ends_the_job) {
  const std::string expected = run("mpirun -n 2 hirz prove 9", 0).out;
  for (const int signal : {SIGKILL, SIGTERM}) {
    run("rm -rf d", 0);
    const pid_t job = start("exec env HIRZ_TEST_STALL_AFTER=3 mpirun -n 3 hirz prove 9 --out d");
    wait_for_content("d/run.json");
    kill(process_of_rank(*this, job, 2), signal);
    const Finished ended = wait(job);
    BOOST_TEST((signal == SIGTERM ? ended.code == 3 : ended.code != 0), ended.err);
    BOOST_TEST(!contains(ended.out, "PROVED"));
  }
  BOOST_TEST(run("mpirun -n 2 hirz prove 9 --out d", 0).out == expected);
}

BOOST_AUTO_TEST_CASE(a_rank_whose_launcher_died_before_it_started_does_not_live_on) {
  run("HIRZ_TEST_STALL_AFTER=0 OMPI_COMM_WORLD_SIZE=1 hirz prove 5 --quiet --out d 2>&1 >/dev/null "
      "| true; exit "
      "$PIPESTATUS",
      3);
}

BOOST_AUTO_TEST_CASE(a_workers_error_ends_the_job_with_its_message) {
  const std::string command = "hirz ch 6 setbignb:1000,8 0 0";
  const Finished ended =
      run("timeout 300 mpirun -n 1 " + command + " : -n 1 " + command + " --max-memory 1M", 2);
  BOOST_TEST(contains(ended.err, "rank 1: a "));
  BOOST_TEST(ended.out.empty());
}

BOOST_AUTO_TEST_CASE(mpirun_passes_on_a_request_to_stop) {
  const pid_t job = start("exec env HIRZ_TEST_STALL_AFTER=3 mpirun -n 2 hirz prove 9 --out d");
  wait_for_content("d/run.json");
  kill(job, SIGUSR1);
  const Finished stopped = wait(job);
  BOOST_TEST(stopped.code == 3);
  BOOST_TEST(contains(stopped.err, "To resume"));
  run("HIRZ_TEST_STALL_AFTER=0 mpirun -n 3 hirz prove 9 --out d --time-limit 1s", 3);
}

// Rank 0 gives up on a frozen rank, below a script that has a launcher's name.
BOOST_AUTO_TEST_CASE(only_our_own_mpirun_is_ever_killed) {
  write("mpirun_job.sh",
        "#!/bin/bash\nhirz prove 9 --out d --rank-timeout 10 &\necho $! > "
        "rank$OMPI_COMM_WORLD_RANK\nwait $!\necho \"ended $?\" > end$OMPI_COMM_WORLD_RANK\nsleep "
        "7\necho alive > alive$OMPI_COMM_WORLD_RANK\n");
  const pid_t job = start(
      "chmod +x mpirun_job.sh; HIRZ_TEST_STALL_AFTER=2 exec mpirun -n 2 --mca "
      "orte_allowed_exit_without_sync 1 ./mpirun_job.sh");
  wait_for_content("d/journal");
  const pid_t frozen = std::stoi(read("rank1"));
  kill(frozen, SIGSTOP);
  wait_for_content("alive0");
  kill(frozen, SIGKILL);
  BOOST_TEST(!contains(wait(job).err, "it will be killed"));
  BOOST_TEST(read("end0") == "ended 4\n");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
