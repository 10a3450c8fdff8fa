// zariski, betti, contains and toric surfaces, as a user meets them. The docs' examples show more.
#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(cli_questions, Scratch)

const std::string dual_hesse =
    R"( --points "$SOURCE"/data/examples/points/dual-hesse.txt --field w^2+w+1)";

BOOST_AUTO_TEST_CASE(zariski_says_what_an_answer_rests_on) {
  const Json open = run("hirz zariski 'L(721;228^10)' --json", 0).json();
  BOOST_TEST(
      (open["nef"] == true && open["rests_on"] == "conjecture" && open["nef_proved"] == false));
  const Json empty = run("hirz zariski 'L(2280;721^10)' --json", 0).json();
  BOOST_TEST((empty["nef"] == false && empty["nef_proved"] == true && empty["positive"].is_null()));
  BOOST_TEST(!run("hirz zariski 'L_2(1,3;3^3)' --json", 1).json().contains("positive"));
  BOOST_TEST(contains(run("hirz zariski '3l-2e_7+e_2'", 0).out, "  P = 3l-2e_7\n  N = e_2\n"));
  BOOST_TEST(contains(run("printf 'd,m,r\\n4,2,5\\n' | hirz zariski --file - --format csv", 0).out,
                      "\"L(4;2^5)\",\"L(0;0)\",false,\"2·L(2;1^5)\",proof\n"));
  refused("hirz zariski 'L(5;2)' 'L(99;1^2001)'", 2, "2000");
  refused("hirz zariski 'L(5;2)' 'L(6;2) on P(1,2,3)'", 2, "toric");
  BOOST_TEST(run("hirz dim --explain --json 'L(5;2^6)'", 0).json()["nef"] == true);
  const Json explained = run("hirz dim --explain --json 'L(136;43^10)'", 0).json();
  BOOST_TEST((explained["nef"].is_null() && explained["nef_by_conjecture"] == true));
}

BOOST_AUTO_TEST_CASE(betti_gives_both_bounds_or_the_exact_numbers) {
  const Json hesse = run("hirz betti 3 --json" + dual_hesse, 0).json();
  BOOST_TEST(hesse["generators"].dump() + hesse["syzygies"].dump() == "[[9,1],[12,9]][[13,9]]");
  BOOST_TEST((hesse["exact"] == true && !hesse.contains("generators_at_least")));
  const Json bounds = run("hirz betti 9^7 --json", 1).json();
  BOOST_TEST(bounds["generators_at_least"].dump() + bounds["syzygies"].dump() ==
             "[[24,10],[25,6]][[25,1],[26,15]]");
  BOOST_TEST(run("hirz betti 1..3 --format csv" + dual_hesse + " | wc -l", 0).out == "4\n");
  refused("hirz betti 0^3", 2, "whole ring");
  refused("hirz betti 1..200^10", 2, "50000");
  refused("hirz betti 3^11" + dual_hesse, 2, "has 12 points");
  refused("hirz basis --generators 'L_0(2,2;1)'", 2, "for the plane");
  BOOST_TEST(run("hirz basis --generators 'L(11;3^12)' --json" + dual_hesse, 0).json()["degrees"] ==
             Json({9}));
}

BOOST_AUTO_TEST_CASE(contains_takes_the_multiplicities_of_the_file) {
  BOOST_TEST(run("hirz contains 3 2 --json" + dual_hesse, 0).json()["degree"] == 9);
  write("fat", "x,y,m\n0,0,2\n1,0,2\n0,1,2\n");
  BOOST_TEST(run("hirz contains 2 2 --points fat --json", 0).json()["contained"] == true);
  BOOST_TEST(run("hirz contains 1 9000 --points fat --json", 0).json()["degree"] == 3);
  refused("hirz contains 3 2", 2, "needs --points");
  refused("hirz contains 3 0 --points fat", 2, "R");
  refused("hirz contains 300 2" + dual_hesse, 2, "50000");
}

BOOST_AUTO_TEST_CASE(points_of_a_toric_surface) {
  const std::string dim = " | hirz dim 'L(2;1^2)' --on 'P(1,2,3)' --points - --json";
  BOOST_TEST(run("printf '1:1:1\\n2:2:2'" + dim, 0).json()["h0"] == 0);
  BOOST_TEST(run("printf '1:1:1\\n2:4:2'" + dim, 0).json()["h0"] == 1);
  refused("printf '1:1:1\\n2:4:8'" + dim, 2, "line 2: this is the point of line 1 again");
  refused("printf '1:1:1\\n2:0:8'" + dim, 2,
          "line 2: on a toric surface a point must lie in the torus");
  refused("echo 1,2" + dim + " 'L(1;1) on P2'", 2, "one surface");
  BOOST_TEST(run("echo 2,3 | hirz basis 'L(1;2) on conv((-1,-1),(1,0),(0,1))' --points -", 0).out ==
             "2*y+3*x-18+36*x^-1*y^-1\n");
  refused("hirz spec 'L(6;2) on P(1,2,3)'", 2, "toric");
  const std::string range = "hirz dim 'L(20..30;3^1..4) on P(2,3,5)' --format csv";
  BOOST_TEST(run("mpirun -n 2 " + range, 0).out == run(range, 0).out);
}

BOOST_AUTO_TEST_CASE(a_basis_of_many_monomials) {
  run("for x in {1..250}; do echo $x,$((x * x * x % 241)); done >points", 0);
  const Finished found =
      run("hirz basis 'L_69(22,12;6^250)' --points points --prime 251 | wc -l", 0);
  BOOST_TEST(std::stoi(found.out) >= 431);
  refused("hirz basis 'L(150;1)'", 2, "curves times the number of monomials");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
