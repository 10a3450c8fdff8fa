#include <csignal>

#include "runs/estimate.hpp"
#include "support/mathematics.hpp"
#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(runs_large_jobs, Scratch)

// The sizes are such that the sweeps, the eliminations and the halving all use their threads.
BOOST_AUTO_TEST_CASE(no_result_depends_on_the_number_of_threads) {
  for (const std::string work : {"13", "64 --plane", "9 --mixed"}) {
    std::set<std::string> results;
    // Within so little memory, the tasks of the plane run one at a time.
    for (const std::string threads : {"1 hirz", "3 hirz", "4 hirz --max-memory 50M"}) {
      const std::string hirz = "OMP_NUM_THREADS=" + threads;
      results.insert(
          run("rm -rf d v && " + hirz + " prove " + work + " --out d && " + hirz +
                  " verify d --seed 5 --out v && cat d/certificate.json v/verification.json && "
                  "cut -f 2,4 d/journal v/journal | sort",
              0)
              .out);
    }
    BOOST_TEST(results.size() == 1U, work);
  }
}

// A proof in the plane has four tasks before the one that finishes it.
BOOST_AUTO_TEST_CASE(a_kill_while_finishing_or_reading_loses_nothing) {
  const std::string expected = run("hirz prove 9 --plane", 0).out;
  const pid_t job = start("HIRZ_TEST_STALL_AFTER=4 exec hirz prove 9 --plane --out d");
  for (const char* task : {"window", "/0", "/1", "/2"}) wait_for_content("d/journal", task);
  kill(job, SIGKILL);
  BOOST_TEST(wait(job).out == "");
  BOOST_TEST(contains(run("hirz report d", 3).out, "every task is done"));
  const std::string journal = read("d/journal");
  BOOST_TEST(run("mpirun -n 3 hirz prove 9 --plane --out d", 0).out == expected);
  BOOST_TEST(read("d/journal") == journal);

  refused("HIRZ_TEST_TIME_UP_AFTER=0 hirz verify d --out v", 3, "time limit");
  BOOST_TEST(!std::filesystem::exists(path("d/verification.json")));
  run("mpirun -n 3 hirz verify d --out v && hirz report d --require-verified", 0);
}

// The largest has the longest tasks and stands first, so the others are done before it.
BOOST_AUTO_TEST_CASE(verdicts_keep_their_order_when_certificates_share_the_ranks) {
  run("hirz prove 11 --out a && hirz prove 3 --out b && hirz prove 4 --out c && "
      "sed -i '/witness/d' b/certificate.json",
      0);
  const std::string said = run("mpirun -n 3 hirz verify a b c --quiet", 1).out;
  BOOST_TEST(run("OMP_NUM_THREADS=1 hirz verify a b c --quiet | cut -c 1-15", 0).out ==
             "VERIFIED: m = 1\nREJECTED: b/cer\nVERIFIED: m = 4\n");
  BOOST_TEST((said.starts_with("VERIFIED: m = 11") &&
              said.find("REJECTED") < said.find("VERIFIED: m = 4")));
}

// Its claims cover the plane, so it gets as far as the memory for its ranks.
BOOST_AUTO_TEST_CASE(a_certificate_for_the_largest_m_is_read_and_refused_for_its_memory) {
  run("hirz prove 2 --plane --out d", 0);
  Json certificate = Json::parse(read("d/certificate.json"));
  certificate.update({{"m", 1000}, {"special", Json::array()}, {"finite", Json::array()}});
  certificate["claims"][0].update(
      {{"b", {3168, 1'004'167}}, {"period", 1'001'000}, {"core", {3002, 1}}});
  for (int degree = 1000; degree < 3168; ++degree)
    certificate["finite"].push_back({{"n", 1}, {"b", degree}, {"a_min", 0}, {"a_max", 0}});
  write("large.json", certificate.dump());
  refused("hirz verify large.json --max-memory 8G --out v", 2, "needs 2");
  BOOST_TEST(!std::filesystem::exists(path("v")));
  BOOST_TEST(contains(run("hirz report large.json", 0).out, "NOT VERIFIED"));
  certificate["claims"][0]["b"][1] = 1'501'501;
  write("large.json", certificate.dump());
  BOOST_TEST(contains(run("hirz verify large.json", 1).out, "past 1501500"));
  certificate["m"] = 1001;
  write("large.json", certificate.dump());
  BOOST_TEST(contains(run("hirz verify large.json", 1).out, "from 2 to 1000"));
}

BOOST_AUTO_TEST_CASE(an_estimate_needs_no_memory_and_writes_nothing) {
  for (const std::string work : {"1000 --plane", "2..200", "24 --mixed", "12 --plan paper"}) {
    const Json said =
        run("hirz prove " + work + " --estimate --json --max-memory 60M --out d", 0).json();
    BOOST_TEST(said.at("estimate") == "prove " + work);
    BOOST_TEST(said.at("longest_task_seconds") > 0);
    BOOST_TEST(said.at("longest_task_seconds") < 3600 * said.at("core_hours").get<double>());
    BOOST_TEST(said.at("rank_memory_bytes") > 60 << 20);
    BOOST_TEST(said.at("ranks") > 1);
  }
  BOOST_TEST(!std::filesystem::exists(path("d")));
  const std::string text = run("mpirun -n 2 hirz prove 9 --estimate", 0).out;
  BOOST_TEST((text.starts_with("ESTIMATE for prove 9") && std::ranges::count(text, '\n') == 6),
             text);
}

BOOST_AUTO_TEST_CASE(an_estimate_counts_threads_and_prints_a_command_that_runs) {
  const auto said = [&](const std::string& threads, const std::string& memory) {
    return run("OMP_NUM_THREADS=" + threads +
                   " hirz prove 100 --plane --estimate --json --max-memory " + memory,
               0)
        .json();
  };
  const Json one = said("1", "1G");
  const double added =
      said("8", "1G")["rank_memory_bytes"].get<double>() - one["rank_memory_bytes"].get<double>();
  BOOST_TEST(std::lround(added / one["further_thread_bytes"].get<double>()) == 7);
  BOOST_TEST(said("8", "80M")["threads"] == 1);
  const Finished printed =
      run("eval \"$(hirz prove 9 --estimate | grep -o 'mpirun --bind-to none.*')\"", 0);
  BOOST_TEST((printed.last_line().starts_with("PROVED") && exists(path("DIR/certificate.json"))));
}

BOOST_AUTO_TEST_CASE(many_threads_keep_within_the_address_space) {
  for (const std::string limits : {"-v 150000", "-v 300000", "-d 100000", "-v 1000000 -s 200000"}) {
    run("rm -rf d m; ulimit " + limits +
            "; export OMP_NUM_THREADS=32; hirz prove 12..14 --out d && hirz verify d && "
            "hirz report d --require-verified && hirz prove 9 --mixed --out m && hirz verify m",
        0);
  }
}

BOOST_AUTO_TEST_CASE(the_estimate_of_a_range_adds_its_times_and_takes_its_largest_needs) {
  const std::vector<ProofOptions> both{{PlaneTheorem{300}}, {PlaneTheorem{299}}};
  const RunEstimate first = estimate_run(std::span(both).first(1), 2);
  const RunEstimate range = estimate_run(both, 2);
  BOOST_TEST(first.core_seconds == 2 * both[0].theorem.cost().core_seconds);
  BOOST_TEST(range.core_seconds ==
             first.core_seconds + estimate_run(std::span(both).last(1), 2).core_seconds);
  BOOST_TEST(range.longest_task_seconds == first.longest_task_seconds);
  BOOST_TEST(range.bytes_of_rank() == first.bytes_of_rank());
  BOOST_TEST((first.ranks <= 4 && range.ranks > first.ranks));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
