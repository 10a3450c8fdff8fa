#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(cli_systems, Scratch)

BOOST_AUTO_TEST_CASE(the_formats_of_dim) {
  BOOST_TEST(run("hirz dim 'L_{(4,2)}(2^5)'", 0).out ==
             "L_0(4,2;2^5): virtual -1, expected -1, dimension 0: special (h0 = 1, h1 = 1)\n");
  const std::string table = run("hirz dim 'L(12..13;4^10)' --format csv | tee table", 0).out;
  BOOST_TEST(table ==
             "system,virtual,expected,dim,h0,h1,verdict,cited\n"
             "\"L(12;4^10)\",-10,-1,-1,0,9,non-special,false\n"
             "\"L(13;4^10)\",4,4,4,5,0,non-special,false\n");
  BOOST_TEST(run("hirz dim --file table --format csv", 0).out == table);
  BOOST_TEST(
      contains(run("hirz dim 'L(4;2^5)' --format latex", 0).out, "$\\mathcal{L}(4;2^{5})$ & $-1$"));
  BOOST_TEST(run("hirz dim --json --on F_2 3C+7f-2E_1-2E_2", 0).json()["lower"] == 13);
  const Finished noted = run("hirz dim --json 'L_4(3,3)'", 0);
  BOOST_TEST((noted.json()["lower"] == 39 && contains(noted.err, "L(4;3,3)")));
  const Json why = run("hirz dim --json --explain 'L_8(2,8;6^15)'", 0).json();
  BOOST_TEST((why["fixed"][0]["times"] == 6 && why["fixed"][0]["curve"] == "L_8(3,1;1^15)"));
  BOOST_TEST((why["moving"] == "L_8(0,0;0)" && why["nef"] == true));
}

BOOST_AUTO_TEST_CASE(our_own_table_is_read_and_confirmed) {
  run("cp \"$SOURCE\"/data/certificates/m07/special-systems.csv table && "
      "diff <(hirz dim --file table --json | grep -o '\"lower\":[0-9]*' | cut -d: -f2) <(tail -n "
      "+2 table | cut -d, -f7)",
      0);
}

BOOST_AUTO_TEST_CASE(a_range_shares_its_elimination_where_that_pays) {
  BOOST_TEST(
      contains(run("hirz dim 'L(50..90;18^10..24)' --explain", 0).out, "one elimination for "));
  BOOST_TEST(
      !contains(run("hirz dim 'L(3000..3001;2^900000)' --explain", 0).out, "one elimination"));
}

BOOST_AUTO_TEST_CASE(a_theorem_is_cited_only_where_a_rank_is_too_dear) {
  const Json cited = run("hirz dim --json 'L(3000;1000^9)'", 0).json();
  BOOST_TEST((cited["cited"] == true && cited["lower"] == 0 && cited["upper"] == 0));
  BOOST_TEST(run("hirz dim --json 'L(30;10^9)'", 0).json()["cited"] == false);
  BOOST_TEST(run("hirz dim --json --rank --max-memory 8M 'L(3000;1000^9)'", 2).json()["verdict"] ==
             "not-decided");
  BOOST_TEST(run("hirz dim --json --max-memory 8M 'L(3163;1000^10)'", 2).json()["cited"] == false);
}

BOOST_AUTO_TEST_CASE(a_stop_keeps_the_answers_that_are_finished) {
  write("systems", "L(4;2^5)\nL(13;4^10)\nL(2280;721^10)\nL(5;1)\n");
  // On many threads the rank would be too quick to announce.
  const Finished stopped =
      stopped_at("env OMP_NUM_THREADS=1 hirz dim --file systems", "should take about");
  BOOST_TEST(std::ranges::count(stopped.out, '\n') == 2);
}

BOOST_AUTO_TEST_CASE(a_range_keeps_the_shortcuts_of_its_systems) {
  for (const std::string rest : {";200^9)", ";210^8)", ";400,100^12)"}) {
    BOOST_TEST(
        run("hirz dim --explain 'L(599..600" + rest + "' | grep -c 'one elimination'", 1).out ==
        "0\n");
  }
  BOOST_TEST(run("hirz dim 'L(599..600;200^9)'", 0).out ==
             run("hirz dim 'L(599;200^9)'; hirz dim 'L(600;200^9)'", 0).out);
  BOOST_TEST(run("hirz hilbert 200^9 --json", 0).json()["least_degree"] == 600);
}

BOOST_AUTO_TEST_CASE(tables_lose_no_column_in_silence) {
  const Finished found =
      run("printf 'id,d,m0,m,r,remark\\n1,10,6,4,5,x\\n' | hirz dim --file - --json", 0);
  BOOST_TEST((found.json()["system"] == "L(10;6,4^5)" && found.json()["lower"] == -1));
  BOOST_TEST(contains(found.err, "not used: 'id', 'remark'"));
  BOOST_TEST(contains(run("printf 'd,m,r\\n4,2,5\\n5,2,6\\n9,4,11\\n' | hirz dim --file -", 0).err,
                      "the totals of those above"));
  refused("printf 'name,h1,h2\\na,1,2\\nTotal,1,2\\n' | hirz check 2 -", 2,
          "line 3: the cell 'total'");
  BOOST_TEST(run("hirz dim 'L(12..13;4^10)' --format latex | hirz dim --file -", 0).out ==
             run("hirz dim 'L(12..13;4^10)'", 0).out);
}

BOOST_AUTO_TEST_CASE(a_column_of_multiplicities_places_the_points) {
  write("points", "x,y,m,label\n0,0,1,a\n1,0,2,b\n0,1,1,c\n");
  const Finished found = run("hirz basis 'L(2;2,1,1)' --points points", 0);
  BOOST_TEST(found.out ==
             run("printf '1,0\\n0,0\\n0,1\\n' | hirz basis 'L(2;2,1,1)' --points -", 0).out);
  BOOST_TEST(contains(found.err, "not used: 'label'"));
  refused("hirz basis 'L(2;2,2,1)' --points points", 2, "disagrees with L(2;2^2,1)");
  refused("printf 'x,y,w\\n1,2,3\\n' | hirz basis 'L(1;1)' --points -", 2, "the column 'w'");
}

BOOST_AUTO_TEST_CASE(the_hilbert_function) {
  const Json found = run("hirz hilbert 2^5 --json", 0).json();
  std::vector<int> values;
  for (const Json& row : found["degrees"]) values.push_back(row["hilbert"]);
  BOOST_TEST(values == (std::vector{1, 3, 6, 10, 14, 15}));
  BOOST_TEST(found["least_degree"] == 4);
  BOOST_TEST(run("hirz hilbert 30,30 --json", 0).json()["degrees"].size() == 60U);
  refused("hirz hilbert 'L(4;2^5)'", 2, "without a degree");
  const Json range = run("hirz hilbert '1..5^10' --json", 0).json();
  for (const int m : {1, 2, 3, 4, 5})
    BOOST_TEST(range["least_degrees"][m - 1]["least_degree"] == 3 * m + 1);
  BOOST_TEST(range["waldschmidt_at_most"] == "16/5");
  BOOST_TEST(run("hirz hilbert '2^4..5'", 0).out ==
             run("hirz hilbert 2^4; hirz hilbert 2^5", 0).out);
  refused("hirz hilbert 1..5", 2, "needs the number of points");
}

BOOST_AUTO_TEST_CASE(negative_classes_and_words_that_look_like_options_or_lists) {
  const std::vector<std::tuple<std::string, int, int>> cases{
      {"L_0(0,-3)", 0, 2}, {"L_0(-3,0)", 0, 2},  {"-3H+E_1+E_2", 0, 0},
      {"-H-2E_1", 0, 3},   {"L_0(-4,-3)", 0, 0}, {"L_2(3,-4)", 0, 2},
      {"L_1(3,-4)", 0, 6}, {"[4;2^5]", 1, 1},    {"[4;2,2,2,2,2]", 1, 1}};
  for (const auto& [system, h0, h1] : cases) {
    const Json answer = run("hirz dim --json '" + system + "'", 0).json();
    BOOST_TEST((answer["h0"] == h0 && answer["h1"] == h1), answer.dump());
  }
  BOOST_TEST(
      run("echo 1,1 | hirz dim 'L(-2..1;1)' --points - --format csv | cut -d , -f 5 | xargs", 0)
          .out == "h0 0 0 0 2\n");
}

// The nine points of the root system B3, and a general triple point, lie on an unexpected quartic.
BOOST_AUTO_TEST_CASE(a_basis_at_the_users_points) {
  write("b3", "x,y,z\nrandom\n1,0,0\n0,1,0\n0,0,1\n1,1,0\n1,-1,0\n1,0,1\n1,0,-1\n0,1,1\n0,1,-1\n");
  for (const std::string field : {"", " --prime 32003"}) {
    const Finished found = run("hirz basis 'L(4;3,1^9)' --points b3" + field, 0);
    BOOST_TEST(std::ranges::count(found.out, '\n') == 1);
    BOOST_TEST(contains(found.err, "it is -1, so these points have more curves"));
  }
  write("two", "(1/2, 0)\n(0, 0.25)\n");
  BOOST_TEST(run("hirz basis 'L(1;1^2)' --points two", 0).out == "4*y+2*x-1\n");
  const Json typed = run("hirz basis 'L(2;1,2)' --points two --json", 0).json();
  BOOST_TEST(typed["points"].dump() == R"([["1/2",0],[0,"1/4"]])");
  BOOST_TEST((typed["multiplicities"] == Json({1, 2}) && typed["basis"].size() == 2U));
  // Derivatives would impose too little here.
  BOOST_TEST(run("echo 0,0 | hirz basis 'L(3;3)' --points - --prime 2", 0).out ==
             "x^3\nx^2*y\nx*y^2\ny^3\n");
  BOOST_TEST(run("hirz basis 'L_8(2,8;6^15)' --json", 0).json()["basis"].size() == 1U);
  refused("hirz basis 'L(4;2^5)' --points two", 2, "has 2 points, but the system has 5");
  refused("hirz basis 'L(1;1^2)' --points two --prime 2", 2, "line 1: '1/2' has no value modulo 2");
  refused("printf '1,2\\n2:4:2\\n' | hirz basis 'L(1;1^2)' --points -", 2,
          "line 2: this is the point of line 1");
  write("named", "id,y,x\n1,0,5e-1\n2,0.25,0\n");
  BOOST_TEST(run("hirz basis 'L(1;1^2)' --points named", 0).out == "4*y+2*x-1\n");
  refused("printf 'id,u,v\\n1,2,3\\n' | hirz basis 'L(1;1)' --points -", 2,
          "must name the columns x and y");
  refused("echo 1,,3 | hirz basis 'L(1;1)' --points -", 2, "a coordinate is missing");
  refused("hirz basis 'L(3000;1000^9)'", 2, "the number of monomials");
  refused("hirz basis 'L(9;1^9)' --prime 2 --no-extension", 2, "fewer than 9 points");
}

BOOST_AUTO_TEST_CASE(a_system_has_one_surface_and_is_echoed_as_it_was_read) {
  for (const std::string words :
       {"'L(4;2^5) on P2' --on 'P(1,2,3)'", "'F_2: 3H' --on F_3", "'L(6;2) on P(1,2,3)' --on P2"})
    refused("hirz dim " + words, 2, "another than --on");
  BOOST_TEST(run("hirz dim --json 'L(645;9) on P(8,15,43)' --on 'P(8,15,43)'", 0).json()["h0"] ==
             1);
  BOOST_TEST(run("hirz dim --json 645H-9E --on 'P(8,15,43)'", 0).json()["h0"] == 1);
  for (const std::string system : {"L(3;-1)", "L(3;2,-1^2)", "L_0(1,1;-1)", "L(3;0)"})
    BOOST_TEST(run("hirz zariski --json '" + system + "'", 0).json()["system"] == system);
  BOOST_TEST(!contains(run("hirz help contains", 0).out, "number of points"));
}

BOOST_AUTO_TEST_CASE(a_refusal_at_a_limit_says_what_to_do) {
  refused("hirz basis 'L(50;3^3)' --prime 0", 2, "With --prime");
  refused("hirz dim 'L(1..999;1^1..999)'", 2, "Split them");
  refused("hirz zariski 'L(99;1^2001)'", 2, "hirz dim takes more");
  refused("hirz prove 201", 2, "1000 with --plane");
  refused("hirz prove 900 --plane --max-memory 50M", 2, "Raise that");
  const std::string basis = "hirz basis 'L(1;1^2)' --format singular --prime ";
  refused(basis + "2147483659", 2, "below 2^31");
  refused(basis + "536870923 --field w^2+1", 2, "below 2^29");
  // Following the advice must end in a script.
  refused(basis + "2147483647 --field w^2+2", 2, "such as 32003");
  refused(basis + "32003 --field w^2+2", 2, "--prime 32029");
  run(basis + "32029 --field w^2+2", 0);
}

BOOST_AUTO_TEST_CASE(help_and_the_commands_that_take_a_system) {
  const std::string help = run("hirz help", 0).out;
  BOOST_TEST((help.find("  dim ") < help.find("  prove ") &&
              help.find("  prove ") < help.find("  reduce ")));
  BOOST_TEST(contains(help, "aF + bH"));
  BOOST_TEST(run("hirz help dim", 0).out == run("hirz dim --help", 0).out);
  refused("hirz porve 3", 2, "Did you mean 'hirz prove'?");
  refused("hirz 'L(4;2^5)'", 2, "hirz dim 'L(4;2^5)'");
  BOOST_TEST(run("hirz spec 'L_8(2,8;6^15)'", 0).out == run("hirz spec 6 8 2 8 15", 0).out);
  refused("hirz spec 6 8 2", 2, "usage: hirz spec M n a b R");
  BOOST_TEST(run("hirz draw 'L(4;2^2)'", 0).out == run("hirz draw 1,2,3,4,5 2 --steps 2", 0).out);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
