#include <algorithm>

#include "cli/command.hpp"
#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(cli_paper, Scratch)

// The examples of the paper, with the corrections of docs/errata.md. Lines are joined by spaces.
BOOST_AUTO_TEST_CASE(worked_examples) {
  write("four", "0\n5\n5,5\n3\n");
  write("six", "8,6,2\n8,8,6,2\n8,8,8,6,2\n8,7,5,2\n8,8,7,3\n");
  const std::vector<std::tuple<std::string, int, std::string>> examples{
      {"reduce 3 5,5,4,2", 0, "5,4,1"},
      {"reduce 3 5,4,1", 0, "3,1"},
      {"reduce 3 3,1", 1, "NOT REDUCIBLE"},
      {"sequence-reduce 4 3 4^3,5^5", 0, "3,2,1,1"},
      {"sequence-reduce 4 4 4^3,5^5", 1, "NOT REDUCIBLE"},
      {"top-reduce 3 5,5,4,2", 0, "3,1"},
      {"top-reduce 3 4,4,5", 0, "3,2,2"},
      {"h-tails 3 4 0,0", 0, "0 4 4,4"},
      {"h-tails 3 5", 0, "0 3 3,1 4,1 4,2 4,3 5 5,3 5,5"},
      {"h-tails 3 5 1,0 | wc -l", 0, "13"},
      {"h-tails 5 9", 0,
       "0 7,5,3 8,5,2 8,6,4 8,7,3 8,7,4,2 8,7,5,1 9 9,7,5,3 9,8,5,2 9,8,6,4 9,8,7,3 9,9 9,9,9 "
       "9,9,9,9"},
      {"atails 3 5 2 four", 0, "3 4,3 5,3 5,5"},
      {"atails 3 4 2 four", 1, ""},
      {"symb-reduce 3 5,5,5,x,x", 0,
       "4,3,2 5,3,2 5,4,2 5,4,3 5,4,3,x 5,5,2 5,5,3 5,5,3,x 5,5,4 5,5,4,x 5,5,4,x,x"},
      {"symb-reduce 2 5,5,x", 0, "4,3 5,3 5,4 5,4,x"},
      {"tails 2 5,5", 0, "1 2 3 4 5"},
      {"setbign 5 11 --count --json", 0, R"({"pairs":17493,"left":119,"right":147,"count":16521})"},
      {"setbign 5 11 | grep -c '^1,3,6,8,8,8,8,8,8,8,8,8,8,8,8,7,6,5,4$'", 0, "1"},
      {"setbign23 2 2 --count", 0, "25"},
      {"setbignb 5 11 8 --count --json | cut -d, -f1-3", 0,
       R"({"pairs":1785,"left":119,"right":15)"},
      {"setnb 3 2 6 | cmp - <(hirz tails 3 6,6,7 | sed 's/^/4,4,5,5,/')", 0, ""},
      {"setnba 3 2 5 0", 0, "4,4,5,5,6 4,4,5,5,6,4,2 4,4,5,5,6,5,1 4,4,5,5,6,6 4,4,5,5,6,6,6"},
      {"setpb 3 9 --count", 0, "28"},
      {"setpb 3 9 | grep -c '^1,2,3,4,5,6,7,6,5$'", 0, "1"},
      {"setpba 3 7 7 | cut -c 15-", 0, "8 8,5,1 8,6,2 8,7,3 8,7,5 8,8 8,8,8"},
      {"i-matrix 3,2,1 2 0,0 2,1", 0,
       "1 0 0 1 0 0 0 1 0 2 1 0 0 0 1 1 0 1 0 0 0 4 4 0 0 0 0 2 1 2 0 0 0 1 0 2"},
      {"ns 2 2 3,2,1", 1, "NOT DECIDED"},
      {"ns 1 3 2,1 6", 0, "NON-SPECIAL"},
      {"ns 2 0 3,2,1", 0, "NON-SPECIAL"},
      {"red 3 8 setpba:7,7", 0, "8,6,2 8,7,5,2 8,8,6,2 8,8,7,3 8,8,7,5 8,8,8,6,2"},
      {"redout 3 8 setpba:7,7 six", 0, "8,8,8,8,8,8,8,8,7,5"},
      {"rev six", 0, "2,5,7,8 2,6,8 2,6,8,8 2,6,8,8,8 3,7,8,8"},
      {"check 2 setbign23:2 | wc -l", 0, "25"},
      {"finalnba 3 0 5 4", 1, "5"},
      {"spec 6 8 2 8 15", 0, "-1-SPECIAL: L_8(2,8;6^15) has dim >= 0, above edim -1 (t = 2)"},
      {"spec 6 8 2 8 14", 1, "NOT DECIDED: no t raises L_8(2,8;6^14) above edim 20"}};
  for (const auto& [command, code, expected] : examples) {
    std::string out = run("hirz " + command, code).out;
    std::ranges::replace(out, '\n', ' ');
    BOOST_TEST(out == (expected.empty() ? "" : expected + " "), command << " printed " << out);
  }
}

std::string counts_of(const Json& round) {
  return Json::array({round["input"], round["reducible"], round["distinct"], round["non_special"],
                      round["left"]})
      .dump();
}

BOOST_AUTO_TEST_CASE(the_rounds_of_ch) {
  BOOST_TEST(counts_of(run("hirz ch 3 setpba:7,7 8 0 --json", 0).json()["rounds"][0]) ==
             "[7,7,6,6,0]");
  BOOST_TEST(counts_of(run("hirz ch 5 setbign:11 3 0 --json", 0).json()["rounds"][0]) ==
             "[16521,16521,6234,6234,0]");
  const Json result = run("hirz ch 6 setbignb:51,8 14 13 --json", 0).json();
  BOOST_TEST(result["verdict"] == "ok");
  BOOST_TEST(counts_of(result["rounds"][0]) == "[5472,4617,2991,2824,1120]");
  BOOST_TEST(counts_of(result["rounds"][1]) == "[1120,1120,573,546,51]");
  BOOST_TEST(counts_of(result["rounds"][2]) == "[51,51,51,51,0]");
  for (const char* variant : {"6 setbignb:51,8 14 13 --simd portable",
                              "6 \"$SOURCE\"/data/examples/setbignb-6-51-8.txt 14 13"}) {
    BOOST_TEST(run(std::string("hirz ch --json ") + variant, 0).json() == result, variant);
  }
  // A smaller set that also needs all three rounds, since the literal method is slow.
  const std::string smaller = "hirz ch 5 setbignb:40,7 12 11 --json";
  BOOST_TEST(run(smaller + " --method literal", 0).out == run(smaller, 0).out);
}

BOOST_AUTO_TEST_CASE(sets_that_must_stay_undecided) {
  for (const std::string set : {"6 setbignb:50,8", "4 setbign:4", "5 setbign:5"}) {
    BOOST_TEST(run("hirz ch " + set, 1).last_line().starts_with("NOT DECIDED"));
    const Json checked = run("hirz check --json " + set, 1).json();
    const Json tried = run("hirz ch --json " + set + " 2 2", 1).json();
    BOOST_TEST(checked["undecided"] == tried["undecided"]);
    BOOST_TEST(checked["diagrams"].size() + checked["undecided"].size() == tried["diagrams"]);
  }
}

BOOST_AUTO_TEST_CASE(every_example_in_the_help_runs_with_and_without_json) {
  run("hirz setpb 3 9 --batch > setpb.bat", 0);
  for (const Command& command : commands()) {
    BOOST_TEST(contains(run("hirz " + command.name + " --help", 0).out, command.example));
    run("hirz " + command.example, 0);
    const std::string line =
        run("hirz " + command.example +
                (command.name == "report" ? " --format json 2>/dev/null || hirz report runs --json"
                                          : " --json"),
            0)
            .last_line();
    BOOST_TEST(Json::accept(line), command.name << " printed " << line);
  }
}

BOOST_AUTO_TEST_CASE(traces_explanations_and_drawings) {
  BOOST_TEST(contains(run("hirz spec 6 8 2 8 15 --trace", 0).out, "cremona x4 -> L(42;34,8,6^15)"));
  BOOST_TEST(
      run("hirz dim 'L_8(2,8;6^15)' --json", 0).out ==
      R"x({"system":"L_8(2,8;6^15)","virtual":-1,"expected":-1,"lower":0,"upper":0,"verdict":"special",)x"
      R"x("h0":1,"h1":1,"cited":false})x"
      "\n");
  BOOST_TEST(contains(run("hirz dim 'L(19;6^10)' --explain", 0).out, "modulo the prime"));
  BOOST_TEST(run("hirz draw 3,1", 0).out == "diag(3,1), 4 cells\n#\n#\n# #\n");
  BOOST_TEST(contains(run("hirz draw 3,1 2", 0).out, "o\no\n# o\n"));
  BOOST_TEST(run("hirz draw 5,5,4,2 3 --svg | grep -c '<rect'", 0).out == "30\n");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
