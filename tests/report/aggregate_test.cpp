#include <unistd.h>

#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(report_aggregate, Scratch)

BOOST_AUTO_TEST_CASE(shards_and_multiplicities_add_up_once) {
  run("hirz prove 5 --out whole && hirz prove 4 --out 'all runs/m4'", 0);
  const auto shard = [&](int index) {
    return run("hirz prove 5 --shard " + std::to_string(index) + "/3 --out 'all runs/m5/s" +
                   std::to_string(index) + "'",
               0);
  };
  BOOST_TEST(shard(0).last_line().starts_with("PART"));
  shard(2);
  const Finished missing = run("hirz report 'all runs'", 3);
  BOOST_TEST(contains(missing.out, "shard 1/3 is missing"));
  BOOST_TEST(missing.last_line().starts_with("INCOMPLETE: m = 5"));
  BOOST_TEST(contains(run("hirz report 'all runs' --format csv", 3).err, "shard 1/3 is missing"));
  BOOST_TEST(run("hirz report 'all runs' --json", 3).json()["runs"][1]["verdict"] == "incomplete");
  run("hirz verify 'all runs'", 3);
  for (const std::string command : {"verify", "report"})
    BOOST_TEST(run("hirz " + command + " 'all runs/m5/s0/part.json'", 3)
                   .last_line()
                   .starts_with("INCOMPLETE"));

  shard(1);
  run("cp -r 'all runs/m5/s1' copy", 0);
  BOOST_TEST(run("hirz report 'all runs/m5' copy 'all runs/m5/s0' --format certificate", 0).out ==
             read("whole/certificate.json"));
  BOOST_TEST(run("hirz report 'all runs' copy --format csv | wc -l", 0).out == "31\n");
  BOOST_TEST(run("hirz verify 'all runs' copy | grep -c ^VERIFIED", 0).out == "2\n");
  BOOST_TEST(contains(run("hirz verify 'all runs/m5' --sample 2", 0).out, "this is a sample"));
}

BOOST_AUTO_TEST_CASE(shards_of_ch_share_evenly_and_add_up) {
  const Json whole = run("hirz ch 6 setbignb:50,8 14 13 --json", 1).json();
  for (const std::string index : {"0", "1", "2"}) {
    const Json part =
        run("hirz ch 6 setbignb:50,8 14 13 --json --shard " + index + "/3 --out s/" + index).json();
    BOOST_TEST(part["verdict"] != "ok");
    BOOST_TEST(std::abs(part["diagrams"].get<int>() - 5472 / 3) < 200);
  }
  const Json sum = run("hirz report s --json", 1).json()["runs"][0];
  BOOST_TEST(sum["undecided"] == whole["undecided"]);
  BOOST_TEST(sum["rounds"][0] == whole["rounds"][0]);
  BOOST_TEST(sum["rounds"][2] == whole["rounds"][2]);
}

BOOST_AUTO_TEST_CASE(conflicts_and_edits_are_refused) {
  run("hirz prove 4 --shard 0/2 --out a && hirz prove 4 --shard 1/2 --seed 2 --out b && hirz prove "
      "4 --shard 1/3 --out c && hirz prove 4 --out d",
      0);
  refused("hirz report a b", 2, "seed is 1 in one and 2 in the other");
  refused("hirz report a c", 2, "shards is 2 in one and 3 in the other");
  refused("hirz verify a b", 2, "conflict");
  refused("cp a/part.json b && hirz report b", 2, "belongs to another run");
  run("cp -r d e && sed -i '/\"n\":2,\"n_step/d' e/certificate.json", 0);
  refused("hirz report d e", 2, "different results");
  BOOST_TEST(contains(run("hirz report e", 1).out, "uncovered"));
  refused("truncate -s 500 e/certificate.json && hirz report e", 2, "truncated");
  BOOST_TEST(contains(run("hirz verify e", 1).out, "truncated"));
}

BOOST_AUTO_TEST_CASE(a_directory_that_cannot_be_read_is_not_passed_over) {
  // Root reads everything, unless it gives that up.
  const std::string hirz =
      geteuid() == 0 ? "setpriv --inh-caps -all --bounding-set -dac_override,-dac_read_search hirz"
                     : "hirz";
  run("hirz prove 2 --out r/m2 && hirz prove 3 --out r/m3 && mkdir -m 0 r/lost+found", 0);
  run(hirz + " report r", 0);
  run("chmod 0 r/m3", 0);
  refused(hirz + " report r", 2, "'r/m3' cannot be read");
  refused(hirz + " verify r", 2, "'r/m3' cannot be read");
  refused("mkdir links && ln -s ../r/m2 ../r/m3/inner links && " + hirz + " report links", 2,
          "'links/inner' cannot be read");
  run("chmod 700 r/*", 0);
}

BOOST_AUTO_TEST_CASE(the_page_is_self_contained_and_keeps_text_as_text) {
  write("<script>&.txt", "8,8,6,2\n");
  run("hirz prove 6 --out r/m6 && hirz ch 3 '<script>&.txt' --out r/ch", 0);
  const std::string page = run("hirz report r --format html", 0).out;
  for (const char* wanted :
       {"PROVED, NOT VERIFIED: m = 6", "In the strip <span class=\"math\"><i>b</i> ≤ <i>m</i>+1",
        "<svg", "window, n mod c", "n = 8, b = 8: 1 special", "Where the time went",
        "&#60;script&#62;&#38;"}) {
    BOOST_TEST(contains(page, wanted), wanted);
  }
  for (const char* unwanted : {"<script>&", "<link", "src="})
    BOOST_TEST(!contains(page, unwanted), unwanted);
}

BOOST_AUTO_TEST_CASE(the_papers_four_logs) {
  run("hirz prove 2 --plan paper --out d", 0);
  const auto view = [&](const std::string& name) {
    return run("hirz report d --format " + name, 0).out;
  };
  BOOST_TEST(
      contains(view("infolog"),
               "result: all systems L_n(a,b)(2^r) are non-special\nfor n>=8, a>=0, b>=5, r>=0"));
  BOOST_TEST(!contains(view("infolog"), "gluediags"));
  BOOST_TEST(contains(view("shortlog"), "ltails\nltails\ntails\nbasediag\ngluediags\ncheck\n"));
  BOOST_TEST(contains(view("log"), "tails 2 5,5,x rt"));
  BOOST_TEST(contains(view("finitlog"), "spec 2 1 0 4 5\n"));
  run("rm -r d && hirz prove 2 --out d", 0);
  BOOST_TEST(contains(view("infolog"), "non-special\nfor n=5+3k, b>=4, a>=0, r>=0"));
  BOOST_TEST(contains(view("shortlog"), "sweep\ncheck\n"));
  BOOST_TEST(contains(view("log"), "period: 6\n"));
  BOOST_TEST(contains(view("finitlog"), "spec 2 1 0 4 5\n"));
}

BOOST_AUTO_TEST_CASE(lost_times_and_dangling_links_are_noted) {
  run("hirz prove 3 --out r/m3 && ln -s nowhere r/m4", 0);
  for (const std::string damage : {"", "{\"format\":", "[]"}) {
    write("r/m3/timing.json", damage);
    const Finished report = run("hirz report r", 0);
    BOOST_TEST(contains(report.err, "goes on without those times"));
    BOOST_TEST(contains(report.err, "'r/m4' is a link to nothing"));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
