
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

BOOST_AUTO_TEST_CASE(bad_input_is_reported_once) {
  const Finished result = run("mpirun -n 3 hirz ch 1 setpba:7,7", 2);
  BOOST_TEST(contains(result.err, "M is 1"));
  BOOST_TEST(result.err.find("M is 1") == result.err.rfind("M is 1"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
