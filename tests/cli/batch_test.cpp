
#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(cli_batch, Scratch)

BOOST_AUTO_TEST_CASE(the_papers_three_lines) {
  BOOST_TEST(run("hirz setpb 3 9 --batch", 0).out ==
             "tails 3 8,9,10,x,x rt\nbasediag 1 1 7 0 bt\ngluediags inempty bt rt diag\n");
}

BOOST_AUTO_TEST_CASE(each_familys_batch_file_builds_its_set) {
  for (const std::string family : {"setbign 5 11", "setbign23 2 2", "setbignb 4 6 7", "setnb 3 2 6",
                                   "setnba 3 2 5 1", "setpb 3 9", "setpba 3 7 7"}) {
    run("hirz " + family + " --batch > job && hirz batch job", 0);
    BOOST_TEST(read("diag") == run("hirz " + family, 0).out, family);
  }
}

BOOST_AUTO_TEST_CASE(old_habits_and_the_other_algorithms) {
  write("job",
        "@echo off\r\nREM the paper's example\r\nSETPBA.exe 3 7 7 \"my set\"\r\n./red 3 8 \"my "
        "set\" reduced\r\n"
        "check 3 reduced 6 good\r\nredout 3 8 \"my set\" good left\r\nhtails 3 4 t\r\ngluediags t "
        "t inempty glued\r\nns 2 2 3,2,1\r\n");
  BOOST_TEST(run("hirz batch job", 1).out == "NOT DECIDED\n");
  BOOST_TEST(read("good") == read("reduced"));
  BOOST_TEST(read("left").empty());
  BOOST_TEST(read("glued") == "0\n4\n4,4\n4,4,4\n4,4,4,4\n");
}

BOOST_AUTO_TEST_CASE(no_line_reaches_a_shell) {
  write("job", "basediag 4 0 2 0 $(touch${IFS}pwned);x\n");
  run("hirz batch job", 0);
  BOOST_TEST(read("$(touch${IFS}pwned);x") == "4,4\n");
  write("job", "basediag 4 0 2 0 first\ntouch pwned\n");
  refused("hirz batch job", 2, "job, line 2: 'touch' is not a command");
  run("test ! -e pwned -a ! -e first", 0);
}

BOOST_AUTO_TEST_CASE(a_bad_line_keeps_the_old_output) {
  write("kept", "7\n");
  const std::vector<std::tuple<std::string, int, std::string>> cases{
      {"basediag 4 0 2 1 kept", 2, "must be 0"},
      {"tails 3 5,5,5", 2, "tails M D OUTPUT"},
      {"rev missing kept", 2, "job, line 1: SET 'missing'"},
      {"reduce 3 3,1 kept", 1, "not reducible"},
      {"basediag 4 0 2 0 /dev/full", 4, "cannot write"}};
  for (const auto& [line, code, message] : cases) {
    write("job", line);
    refused("hirz batch job", code, message);
    BOOST_TEST(read("kept") == "7\n");
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
