
#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(mpi_ranks, Scratch)

BOOST_AUTO_TEST_CASE(any_number_of_ranks_gives_the_same_output) {
  run("hirz prove 7 --out alone && for d in $(seq 10 60); do echo \"L($d;5^11,3^4)\"; done > "
      "systems",
      0);
  const std::vector<std::pair<std::string, int>> jobs{
      {"ch 6 setbignb:51,8 14 13 --json", 0},  {"ch 5 setbign:5", 1},
      {"check 5 setbign:5 1 --seed 3", 1},     {"dim --file systems --json --explain", 0},
      {"verify alone --sample 3 --seed 4", 0}, {"reduce 3 5,5,4,2", 0}};
  for (const std::string ranks : {"1", "2", "5"}) {
    const std::string launcher = "mpirun -n " + ranks + " hirz ";
    for (const auto& [command, code] : jobs)
      BOOST_TEST(run(launcher + command, code).out == run("hirz " + command, code).out,
                 launcher + command);
    run(launcher + "prove 7 --out n" + ranks, 0);
    BOOST_TEST(read("n" + ranks + "/certificate.json") == read("alone/certificate.json"));
  }
  run("hirz prove 7 --out portable --simd portable", 0);
  BOOST_TEST(read("portable/certificate.json") == read("alone/certificate.json"));
}

BOOST_AUTO_TEST_CASE(over_tcp) {
  BOOST_TEST(run("mpirun -n 3 --mca pml ob1 --mca btl tcp,self hirz prove 7", 0).out ==
             run("hirz prove 7", 0).out);
}

// Each diagram is stuck at once, so all 20 MB go to a worker and come back, in several pieces.
BOOST_AUTO_TEST_CASE(long_messages_arrive_whole) {
  write("set", "2^9999990,1,1\n");
  BOOST_TEST(run("mpirun -n 2 hirz ch 2 set 1 6666660 --json", 0).json()["rounds"][0]["left"] == 1);
}

BOOST_AUTO_TEST_CASE(inherited_variables_are_no_launch) {
  const std::string step = "SLURM_STEP_NUM_TASKS=2 SLURM_PROCID=1 ";
  refused(step + "hirz prove 3", 2, "--mpi=pmix");
  refused(step + "hirz prove 3", 2, "--no-mpi");
  for (const std::string command :
       {"hirz --version", "hirz prove 3 --no-mpi", "HIRZ_NO_MPI=1 hirz prove 3",
        "hirz prove 3 --shard 1/2 --out d", "PMIX_RANK=1 hirz dim 'L(4;2^5)'"}) {
    BOOST_TEST(!run(step + command, 0).out.empty(), command);
  }
  BOOST_TEST(run("mpirun -n 1 sh -c 'hirz prove 2 && hirz prove 3' | grep -c ^PROVED", 0).out ==
             "2\n");
  BOOST_TEST(run("mpirun -n 3 hirz --version", 0).out == run("hirz --version", 0).out);
}

// Without a server for its PMI, Open MPI starts as a world of one.
BOOST_AUTO_TEST_CASE(a_world_smaller_than_the_launch_is_refused) {
  refused("PMI_RANK=0 PMI_SIZE=4 hirz prove 3", 2, "started 4 tasks, but MPI sees 1");
}

BOOST_AUTO_TEST_CASE(ranks_with_a_shard_each_run_by_themselves) {
  run("mpirun -n 2 sh -c 'exec hirz prove 5 --shard $OMPI_COMM_WORLD_RANK/2 --out "
      "s/$OMPI_COMM_WORLD_RANK'",
      0);
  BOOST_TEST(run("hirz report s", 0).last_line().starts_with("PROVED"));
}

BOOST_AUTO_TEST_CASE(a_rank_that_never_comes_is_not_awaited_for_ever) {
  const Finished ended =
      run("timeout 400 mpirun -n 1 hirz prove 3 --rank-timeout 2 : -n 1 sleep 500", 4);
  BOOST_TEST(contains(ended.err, "--no-mpi"));
}

// Only the site's own choice can fail this way.
BOOST_AUTO_TEST_CASE(the_sites_choice_of_transport_stands) {
  write("site.conf", "pml = of_this_site\n");
  const Finished ended =
      run("OMPI_MCA_mca_base_param_files=$PWD/site.conf mpirun -n 2 hirz prove 3");
  BOOST_TEST((ended.code != 0 && contains(ended.err + ended.out, "of_this_site")));
}

BOOST_AUTO_TEST_CASE(the_ranks_of_a_node_share_its_memory) {
  BOOST_TEST(contains(run("mpirun -n 3 hirz check 6 setpba:60000,60000", 2).err,
                      "each of the 3 ranks of this node"));
}

BOOST_AUTO_TEST_CASE(bad_input_is_reported_once) {
  const Finished result = run("mpirun -n 3 hirz ch 1 setpba:7,7", 2);
  BOOST_TEST(contains(result.err, "M is 1"));
  BOOST_TEST(result.err.find("M is 1") == result.err.rfind("M is 1"));
  const std::string usage = run("mpirun -n 3 hirz reduce 3", 2).err;
  BOOST_TEST((contains(usage, "usage") && usage.find("usage") == usage.rfind("usage") &&
              !contains(usage, "stopped")));
}

BOOST_AUTO_TEST_CASE(no_rank_drops_its_command) {
  const std::string both = run("(hirz reduce 3 5,5,4,2; hirz reduce 3 9,9,9) | sort", 0).out;
  BOOST_TEST(run("mpirun -n 1 hirz reduce 3 5,5,4,2 : -n 1 hirz reduce 3 9,9,9 | sort", 0).out ==
             both);
  write("job", "set -- 5,5,4,2 9,9,9; shift $OMPI_COMM_WORLD_RANK; exec hirz reduce 3 $1\n");
  BOOST_TEST(run("mpirun -n 2 sh job | sort", 0).out == both);
  run("mkdir a b && mpirun -n 1 -wdir a hirz prove 3 --out d : -n 1 -wdir b hirz prove 3 --out d "
      "&& cmp a/d/certificate.json b/d/certificate.json",
      0);
}

// Each job stalls in a task, so that its threads can be looked at.
BOOST_AUTO_TEST_CASE(openmp_settings_take_no_core_from_any_thread) {
  const std::string cores = "grep -h Cpus_allowed_list ";
  const std::string all = run(cores + "/proc/self/status", 0).out;
  for (const std::string setting :
       {"OMP_PROC_BIND=true", "OMP_PLACES=cores", "GOMP_CPU_AFFINITY=0"}) {
    run("rm -rf d", 0);
    const pid_t job = start(
        setting + " HIRZ_TEST_STALL_AFTER=2 exec mpirun --bind-to none -n 2 hirz prove 9 --out d");
    wait_for_content("d/journal");
    BOOST_TEST(run("for rank in $(pgrep -P " + std::to_string(job) + "); do " + cores +
                       "/proc/$rank/task/*/status; done | sort -u",
                   0)
                   .out == all);
    kill(job, SIGUSR1);
    BOOST_TEST(wait(job).code == 3);
  }
  const auto threads = [&](const std::string& setting) {
    const std::string notice =
        stopped_at("env " + setting + " hirz dim --rank 'L(2280;721^10)'", "should take about").err;
    return notice.substr(notice.rfind(" on ", notice.find(" thread")), 6);
  };
  if (std::stoi(run("nproc", 0).out) <= 4) BOOST_TEST(threads("OMP_PROC_BIND=true") == threads(""));
}

BOOST_AUTO_TEST_CASE(only_a_terminal_gets_the_summary) {
  for (const std::string command : {"hirz prove 7", "mpirun -n 2 hirz prove 7"}) {
    const std::string shown = run("script -qec '" + command + " --quiet' /dev/null", 0).out;
    BOOST_TEST((contains(shown, "more, of ") && std::ranges::count(shown, '\n') < 24), shown);
    run("script -qec '" + command + " > file' /dev/null", 0);
    BOOST_TEST(read("file") == run("hirz prove 7", 0).out);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
