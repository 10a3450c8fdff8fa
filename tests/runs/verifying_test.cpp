#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(runs_verifying, Scratch)

BOOST_AUTO_TEST_CASE(every_format_says_when_the_ranks_were_not_verified) {
  run("hirz prove 4 --out d && sed -i '/\"witness\"/d' d/certificate.json", 0);
  for (const std::string format : {"text", "json", "csv", "latex", "html", "certificate", "log",
                                   "shortlog", "infolog", "finitlog", "decompositions"}) {
    const Finished report = run("hirz report d --format " + format, 0);
    const std::string said =
        report.err + report.out.substr(format == "html" ? report.out.find("</h1>") : 0);
    BOOST_TEST(said.find("NOT VERIFIED") < 200, format);
    BOOST_TEST(!contains(said, "PROVED:"), format);
    BOOST_TEST(contains(report.out + report.err, "hirz verify"), format);
    BOOST_TEST(contains(report.out + report.err, "strip formula"), format);
    BOOST_TEST(!contains(report.out, "1-special"), format);
  }
  BOOST_TEST(
      run("hirz report d --require-verified", 3).last_line().starts_with("PROVED, NOT VERIFIED"));
  BOOST_TEST(contains(run("hirz verify d", 1).out, "not listed as special"));
  for (const std::string format :
       {"text", "json", "csv", "latex", "html", "certificate", "log", "decompositions"}) {
    const Finished report = run("hirz report d --format " + format, 1);
    BOOST_TEST((contains(report.out + report.err, "REJECTED") && !contains(report.out, "PROVED")),
               format);
  }
}

BOOST_AUTO_TEST_CASE(a_record_belongs_to_the_bytes_of_its_certificate) {
  run("hirz prove 5 --out d && hirz verify d --sample 2", 0);
  const auto status = [&](const std::string& more = "") {
    return run("hirz report --json d" + more, 0).json()["runs"][0]["verification"];
  };
  BOOST_TEST(status() == "not-verified");
  run("hirz verify d --sample 2 --out sample", 0);
  BOOST_TEST(status(" sample") == "sample-passed");
  const std::string hash = run("hirz verify d --json", 0).json()["sha256"];
  BOOST_TEST(run("sha256sum d/certificate.json", 0).out.starts_with(hash));
  BOOST_TEST(status() == "verified");
  BOOST_TEST(!contains(run("hirz report d", 0).out, "not verified"));
  run("echo >> d/certificate.json", 0);
  BOOST_TEST(contains(run("hirz report d", 0).out, "not verified (the certificate has changed"));
  write("d/verification.json", "{");
  BOOST_TEST(contains(run("hirz verify d", 0).err, "would overwrite"));
  BOOST_TEST((status() == "not-verified" && read("d/verification.json") == "{"));
}

BOOST_AUTO_TEST_CASE(a_verification_resumes_and_its_shards_add_up) {
  run("cp \"$SOURCE\"/data/certificates/m09/certificate.json .", 0);
  run("HIRZ_TEST_TIME_UP_AFTER=20 hirz verify certificate.json --out v", 3);
  BOOST_TEST(contains(run("hirz report certificate.json v", 0).out, "not verified"));
  const Finished resumed = run("hirz verify certificate.json --out v", 0);
  BOOST_TEST((resumed.last_line().starts_with("VERIFIED") &&
              contains(resumed.err, "tasks are already done")));
  refused("echo >> certificate.json && hirz verify certificate.json --out v", 2,
          "other parameters");

  run("hirz prove 6 --out d", 0);
  for (const std::string index : {"0", "2"})
    BOOST_TEST(run("hirz verify d --shard " + index + "/3 --out s/" + index, 0)
                   .last_line()
                   .starts_with("PART"));
  BOOST_TEST(contains(run("hirz report d s", 3).out, "only 2 of the 3 shards"));
  run("hirz verify d --shard 1/3 --out s/1", 0);
  BOOST_TEST(run("hirz report d s --json", 0).json()["verified"] == true);
  BOOST_TEST(run("hirz report d --json", 0).json()["verified"] == false);
  refused("hirz verify d --shard 1/3", 2, "needs --out");

  // As if another build had given one finite row to two shards, and another to none.
  run(R"(sed -i 's/"finite:1"/"finite:0"/' s/*/verification.json)", 0);
  BOOST_TEST(contains(run("hirz report d s", 3).out, "leave out 1 of its tasks, such as finite:1"));
}

BOOST_AUTO_TEST_CASE(report_is_as_strict_as_verify) {
  run("hirz prove 4 --plan paper --out honest", 0);
  for (const std::string edit :
       {R"(0,/"dim":0/s//"dim":0.9/)", R"(s/"parameters":\[[0-9]*\]/"parameters":[4294967316]/)",
        R"(/"setbign"/s/"cut":\[[0-9,]*\]/"cut":[99,99]/)", R"(/"setbign"/s/\]}/,1]}/)",
        R"(s/^"m": 4,/"m": 5, "m": 4,/)", R"(0,/"r":/s//"r":1,"r":/)",
        R"(s/"version": 1/"version": 1.0/)", R"(s/^"m": 4,/"m": 4, "plane": true,/)"}) {
    run("sed '" + edit +
            "' honest/certificate.json > edited.json && ! cmp -s edited.json "
            "honest/certificate.json",
        0);
    const Finished report = run("hirz report edited.json");
    BOOST_TEST((report.code != 0 && !contains(report.out, "PROVED")), edit);
    BOOST_TEST(run("hirz verify edited.json", 1).last_line().starts_with("REJECTED"), edit);
    BOOST_TEST(!contains(run("hirz report edited.json", 1).out, "PROVED"), edit);
  }
}

BOOST_AUTO_TEST_CASE(a_table_beside_the_certificate_must_agree) {
  run("hirz prove 4 --out d && hirz report d --format csv > table", 0);
  run("sed 's/$/\\r/' table > d/special-systems.csv && hirz verify d", 0);
  for (const std::string edit : {"$d", "$s/$/1/", "$p", "1s/edim,dim/dim,edim/", "$s/^4/5/"}) {
    run("sed '" + edit + "' table > d/special-systems.csv", 0);
    BOOST_TEST(contains(run("hirz verify d", 1).out, "special-systems.csv beside it disagrees"),
               edit);
    BOOST_TEST(contains(run("hirz report d", 1).out, "disagrees"));
  }
}

BOOST_AUTO_TEST_CASE(prove_verify_and_report_state_one_theorem) {
  const std::string line = run("hirz prove 2 --out d | tail -n 2 | head -n 1", 0).out;
  const std::string statement = line.substr(0, line.size() - 1);
  BOOST_TEST((contains(statement, "lines and Cremona maps") && !contains(statement, "spec.")));
  BOOST_TEST(contains(statement, "on F_0: a >= b >= 4"));
  BOOST_TEST(contains(run("hirz verify d", 0).err, statement));
  BOOST_TEST(contains(run("hirz report d", 0).out, statement));
}

BOOST_AUTO_TEST_CASE(only_a_later_full_verification_lifts_a_rejection) {
  run("hirz prove 4 --out d && hirz verify d --out early && cp d/verification.json stale", 0);
  run("hirz report d --require-verified", 0);
  run("echo 4,1,1,9,9,-1,0 > d/special-systems.csv && hirz verify d", 1);
  run("rm d/special-systems.csv && cp stale d/verification.json && hirz verify d --sample 2", 0);
  BOOST_TEST(run("hirz verify d --out early", 1).last_line().starts_with("REJECTED"));
  BOOST_TEST(run("hirz report d early --require-verified", 1).last_line().starts_with("REJECTED"));
  run("hirz verify d --shard 0/2 --out s/0", 0);
  run("hirz report d s", 1);
  run("hirz verify d --shard 1/2 --out s/1 && hirz report d s --require-verified", 0);
  run("hirz verify d && hirz report d --require-verified", 0);
  run("cp stale d/verification.json && hirz report d", 1);
}

BOOST_AUTO_TEST_CASE(scripts_get_only_verdict_lines_from_verify) {
  const std::string deep(150, 'd');
  run("hirz prove 2..3 --out r && mkdir " + deep + " && echo { > " + deep + "/certificate.json", 0);
  const auto words = [&](const std::string& more) {
    return run("hirz verify " + more + " | cut -d : -f 1 | xargs", 0).out;
  };
  BOOST_TEST(words("r") == "VERIFIED VERIFIED\n");
  BOOST_TEST(words("r/m02 --quiet 2>&1") == "VERIFIED\n");
  BOOST_TEST(words("r/m02 --sample 1") == "SAMPLE PASSED\n");
  BOOST_TEST(words("r/m02 --shard 0/2 --out s") == "PART\n");
  BOOST_TEST(words(deep) == "REJECTED\n");
  BOOST_TEST(contains(run("hirz verify --quiet " + deep, 1).err, "not JSON"));
}

BOOST_AUTO_TEST_CASE(a_run_hides_no_run_below_it) {
  run("hirz prove 2..4 --out h && hirz verify h && cp h/m03/certificate.json h && cp -r h lost", 0);
  run(R"(sed -i '0,/"dim":0/s//"dim":1/' h/m04/certificate.json)", 0);
  BOOST_TEST(contains(run("hirz verify h", 1).out, "REJECTED: h/m04/certificate.json"));
  run("hirz report h --require-verified", 1);

  run("rm lost/m02/{run,certificate}.json", 0);
  refused("hirz report lost", 2, "lost/m02/run.json");
  const Finished rest = run("hirz verify lost", 2);
  BOOST_TEST((contains(rest.err, "lost/m02/run.json") && rest.last_line().starts_with("VERIFIED")));
}

BOOST_AUTO_TEST_CASE(each_copy_is_judged_in_any_order) {
  for (const std::string order : {"good wrong", "wrong good", "good bad", "bad good"}) {
    const std::string other = contains(order, "bad") ? "bad" : "wrong";
    run("rm -rf good bad wrong v && hirz prove 4 --out good && cp -r good " + other +
            " && hirz report good --format csv | sed '$d' > " + other + "/special-systems.csv",
        0);
    BOOST_TEST(
        contains(run("hirz report " + order, 1).out, "REJECTED: in " + other + ": special-"));
    BOOST_TEST(run("hirz verify --out v " + order + " | cut -d : -f 1,2", 0).out ==
               "REJECTED: " + other + "/certificate.json\nVERIFIED: m = 4\n");
    BOOST_TEST(run("ls */rejection.json", 0).out == other + "/rejection.json\n");
    run("hirz report good v --require-verified", 0);
    run("hirz report " + order, 1);
  }
}

BOOST_AUTO_TEST_CASE(a_copy_with_other_bytes_or_the_other_plan_is_judged_too) {
  run("hirz prove 4 --out m && hirz verify m && hirz prove 4 --plan paper --out paper && cp -r m a "
      "&& "
      "echo >> a/certificate.json",
      0);
  for (const std::string order : {"a m", "m a", "paper m"}) {
    const Finished report = run("hirz report --require-verified " + order, 3);
    BOOST_TEST((report.last_line().starts_with("PROVED: ") &&
                contains(report.err, "the other certificate")));
  }
  run("echo 4,1,1,9,9,-1,0 > paper/special-systems.csv", 0);
  BOOST_TEST(contains(run("hirz report m paper", 1).out, "REJECTED: in paper"));
}

BOOST_AUTO_TEST_CASE(verdict_lines_are_short) {
  const std::string lines =
      run(R"(p="$SOURCE/data/certificates/m27/certificate.json"; d=$(printf 'd%.0s' {1..200}); mkdir $d; cp "$p" $d
    { hirz report "$p"; hirz report $d; hirz prove 6 --shard 0/2 --out s; hirz report s; hirz verify $d --sample 1 --sample-sets 1 --shard 9998/9999 --out v
      hirz ch 3 setpba:7,7 --out c; hirz report c; echo { > $d/certificate.json; hirz verify $d; } | grep -E '^(PROVED|PART|INCOMPLETE|OK|REJECTED)' | awk '{ print length <= 160 }' | xargs)",
          0)
          .out;
  BOOST_TEST(lines == "1 1 1 1 1 1 1 1\n");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
