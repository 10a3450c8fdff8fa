#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(runs_samples, Scratch)

// tests/samples/v1 was written by the first release, and must open in every later one.
BOOST_AUTO_TEST_CASE(version_1_opens_whole) {
  run("cp -r \"$SOURCE\"/tests/samples/v1/. .", 0);
  BOOST_TEST(run("hirz report prove --format csv", 0).out ==
             "m,n,a,b,r,edim,dim\n3,1,0,6,5,-1,0\n");
  BOOST_TEST(run("hirz report shards --format certificate", 0).json()["special"].size() == 11U);
  BOOST_TEST(run("hirz report ch --json", 1).json()["runs"][0]["undecided"].size() == 1U);
  BOOST_TEST(run("hirz verify prove shards | grep -c ^VERIFIED", 0).out == "2\n");
  BOOST_TEST(run("hirz rev diagrams.txt", 0).out == "0\n2,6,8,8\n");
}

BOOST_AUTO_TEST_CASE(version_1_resumes_without_redoing_work) {
  run("cp -r \"$SOURCE\"/tests/samples/v1/. . && rm prove/certificate.json ch/result.json", 0);
  const std::string journals = read("prove/journal") + read("ch/journal");
  run("hirz prove 3 --out prove", 0);
  run("hirz ch 6 setbignb:50,8 14 13 --out ch", 1);
  BOOST_TEST(read("prove/journal") + read("ch/journal") == journals);
}

BOOST_AUTO_TEST_CASE(version_2_opens_whole_and_resumes) {
  run("cp -r \"$SOURCE\"/tests/samples/v2/. .", 0);
  const Json report = run("hirz report . --json", 0).json();
  BOOST_TEST((report["runs"].size() == 3U && report["runs"][0]["verification"] == "verified"));
  BOOST_TEST(run("hirz verify prove shards plane | grep -c ^VERIFIED", 0).out == "3\n");
  const std::string journals =
      read("prove/journal") + read("plane/journal") + read("verify/journal");
  run("rm verify/verification.json && hirz verify prove --out verify", 0);
  run("rm prove/certificate.json && hirz prove 3 --out prove && hirz prove 5 --plane --out plane",
      0);
  BOOST_TEST(read("prove/journal") + read("plane/journal") + read("verify/journal") == journals);
}

// The second release wrote these, and their journals were cut short.
BOOST_AUTO_TEST_CASE(unfinished_work_of_version_2_goes_on_and_joins_new_shards) {
  run(R"(cp -r "$SOURCE"/tests/samples/v2-unfinished/. . && cp -r "$SOURCE"/tests/samples/v2/shards old)",
      0);
  const std::string journal = read("prove/journal");
  const std::string expected = run("hirz prove 5 --out fresh", 0).out;
  BOOST_TEST(run("hirz prove 5 --out prove", 0).out == expected);
  BOOST_TEST(read("prove/journal").starts_with(journal));
  BOOST_TEST(run("cut -f 2 prove/journal | sort | uniq -d", 0).out == "");
  BOOST_TEST(run("hirz prove 9 --plane --out plane", 0).out == run("hirz prove 9 --plane", 0).out);
  run("hirz prove 5 --shard 1/2 --out shards/1 && hirz verify prove && hirz verify plane shards",
      0);
  run("hirz report shards --format certificate | diff -I '^\"program' -I 'prime\":' - "
      "fresh/certificate.json",
      0);

  run("hirz report old verify --require-verified", 3);
  run("hirz verify old --shard 1/2 --out verify/1 && hirz report old verify --require-verified", 0);
  run("rm -r verify/1 && hirz verify old --shard 1/2 --out new && hirz report old verify new "
      "--require-verified",
      0);
}

// The third release wrote these, and their journals were cut short.
BOOST_AUTO_TEST_CASE(unfinished_work_of_version_3_goes_on_and_joins_new_shards) {
  run(R"(cp -r "$SOURCE"/tests/samples/v3-unfinished/. . && cp -r "$SOURCE"/tests/samples/v3/plane old)",
      0);
  const std::string journal = read("shards/0/journal");
  run("hirz prove 8 --shard 0/2 --out shards/0 && hirz prove 8 --shard 1/2 --out shards/1", 0);
  BOOST_TEST(read("shards/0/journal").starts_with(journal));
  BOOST_TEST(run("cut -f 2 shards/0/journal | sort | md5sum", 0).out == read("tasks.md5"));
  run("hirz prove 8 --out fresh && hirz report shards --format certificate | diff -I '^\"program' "
      "- fresh/certificate.json",
      0);
  BOOST_TEST(run("hirz prove 9 --plane --out plane", 0).out == run("hirz prove 9 --plane", 0).out);
  run("hirz verify old --out verify", 0);
  BOOST_TEST(run("cut -f 2 plane/journal verify/journal | sort | uniq | wc -l", 0).out ==
             run("cat plane/journal verify/journal | wc -l", 0).out);
}

BOOST_AUTO_TEST_CASE(version_5_resumes_without_new_work) {
  run(R"(cp -r "$SOURCE"/tests/samples/v5/prove . && mv prove/certificate.json stored.json)", 0);
  const std::string journal = read("prove/journal");
  run(R"(hirz prove 8 --out prove && diff -I '^"program' stored.json prove/certificate.json)", 0);
  BOOST_TEST(read("prove/journal") == journal);
}

BOOST_AUTO_TEST_CASE(version_3_opens_whole_and_resumes) {
  run("cp -r \"$SOURCE\"/tests/samples/v3/. . && hirz report . --require-verified", 0);
  const std::string journals = run("cat */journal */*/journal", 0).out;
  run("rm range/m03/certificate.json verify/verification.json && hirz prove 3..4 --out range", 0);
  run("hirz prove 7 --plane --out plane && hirz verify range/m04 plane --out verify", 0);
  BOOST_TEST(run("cat */journal */*/journal", 0).out == journals);
}

// The journal of `unfinished` was cut short. New tasks must fit the old ones in it, and in the
// shards.
BOOST_AUTO_TEST_CASE(version_4_opens_whole_resumes_and_grows) {
  run("cp -r \"$SOURCE\"/tests/samples/v4/. . && hirz report mixed --require-verified", 0);
  run("hirz report shards verify --require-verified", 0);
  const std::string journals = run("cat mixed/journal verify/*/journal", 0).out;
  run("rm mixed/certificate.json verify/0/verification.json && hirz prove 7 --mixed --out mixed",
      0);
  run("hirz verify shards --shard 0/2 --out verify/0", 0);
  BOOST_TEST(run("cat mixed/journal verify/*/journal", 0).out == journals);
  run("rm -r shards/1 && hirz prove 8 --mixed --shard 1/2 --out shards/1 && hirz verify shards", 0);
  BOOST_TEST(run("hirz prove 9 --mixed --json --out unfinished", 0).out ==
             run("hirz prove 9 --mixed --plane --json", 0).out);
  BOOST_TEST(run("cut -f 2 unfinished/journal | sort | uniq -d", 0).out == "");
  BOOST_TEST(!contains(run("hirz report mixed shards unfinished --json", 0).out, "surfaces"));
  // The old run is whole, so a shard beside it starts a new one, for any m.
  const auto starts_anew = [&](int m) {
    return run(fmt::format("hirz prove {0} --mixed --shard 1/2 --json --out shards/new{0}", m), 0)
        .json()
        .value("surfaces", false);
  };
  for (const int m : {7, 8, 9}) BOOST_TEST(starts_anew(m), m);
  // A run does not shrink, so this is no part of it.
  run("rm -r shards/1", 0);
  BOOST_TEST(starts_anew(6));
}

BOOST_AUTO_TEST_CASE(version_6_opens_whole_and_resumes) {
  run("cp -r \"$SOURCE\"/tests/samples/v6/. . && hirz report shards verify --require-verified", 0);
  const std::string journal = read("verify/0/journal");
  run("rm verify/0/verification.json && hirz verify shards --shard 0/2 --out verify/0", 0);
  BOOST_TEST(read("verify/0/journal") == journal);
  run("rm -r shards/1 && hirz prove 8 --mixed --shard 1/2 --out shards/1 && hirz verify shards", 0);
  BOOST_TEST(run("hirz prove 9 --mixed --json --out unfinished", 0).out ==
             run("hirz prove 9 --mixed --json", 0).out);
  BOOST_TEST(run("cut -f 2 unfinished/journal | sort | uniq -d", 0).out == "");
}

BOOST_AUTO_TEST_CASE(a_stored_rejection_stands_until_it_is_lifted) {
  run("cp -r \"$SOURCE\"/tests/samples/rejection-v1 d", 0);
  BOOST_TEST(run("hirz report d", 1).last_line().starts_with("REJECTED"));
  run("hirz verify d && hirz report d --require-verified", 0);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
