#include <atomic>
#include <barrier>

#include "base/limits.hpp"
#include "schedule/loads.hpp"
#include "schedule/progress.hpp"
#include "schedule/stop.hpp"
#include "schedule/task_list.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(schedule_scheduler)

BOOST_AUTO_TEST_CASE(results_come_in_order_and_a_failure_keeps_its_message) {
  LocalScheduler scheduler([](const Task& task) {
    if (task.payload == "bad") fail(Exit::bad_input, "no good");
    return task.payload + "!";
  });
  std::string results;
  const auto keep = [&](const std::string& result) { results += result; };
  TaskList good("test", {{"", "a", "1", 0}, {"", "b", "2", 1}, {"", "c", "3", 0}}, keep);
  scheduler.run(good);
  BOOST_TEST(results == "1!2!3!");
  TaskList bad("test", {{"", "d", "bad", 0}}, keep);
  BOOST_TEST(error_of(Exit::bad_input, [&] { scheduler.run(bad); }) == "no good");

  TaskList stopped("test", {{"", "slow", "", 0}, {"", "quick", "", 0}}, keep);
  while (stopped.next()) {
  }
  stopped.finish({"quick", "4!"});
  BOOST_TEST(results == "1!2!3!");
  stopped.release_waiting();
  BOOST_TEST((results == "1!2!3!4!" && !stopped.done()));
}

BOOST_AUTO_TEST_CASE(only_short_tasks_are_queued_behind) {
  Loads loads({1, 1});
  loads.add(loads.rank_with_room().value(), {"", "a", "", 5});
  BOOST_TEST(loads.rank_with_room().value() == 0);
  loads.add(0, {"", "b", "", 0.001});
  BOOST_TEST(loads.rank_with_room().value() == 0);
  loads.add(0, {"", "c", "", 5});
  BOOST_TEST(!loads.rank_with_room().has_value());
  loads.remove(1, "a");
  BOOST_TEST(loads.rank_with_room().value() == 1);
}

BOOST_AUTO_TEST_CASE(a_rank_gets_a_task_for_each_thread_and_the_first_ones_are_spread) {
  Loads loads({2, 3});
  std::string ranks;
  while (const std::optional<int> rank = loads.rank_with_room()) {
    ranks += std::to_string(*rank);
    loads.add(*rank, {"", ranks, "", 5, 100});
  }
  BOOST_TEST(ranks == "10101");
  Loads alone({4});
  alone.add(0, {"", "states no memory", "", 5});
  BOOST_TEST(!alone.rank_with_room().has_value());
}

// Two tasks that wait for each other can only end side by side.
BOOST_AUTO_TEST_CASE(tasks_run_side_by_side_only_if_they_fit_the_memory) {
  std::atomic<int> running = 0;
  std::atomic<int> most = 0;
  std::barrier both(2);
  LocalScheduler scheduler(
      [&](const Task& task) {
        most = std::max(most.load(), ++running);
        task.kind == "meets" ? both.arrive_and_wait()
                             : std::this_thread::sleep_for(std::chrono::milliseconds(20));
        --running;
        return std::string();
      },
      3);
  const auto limit = static_cast<double>(memory_limit());
  const auto most_at_once = [&](const std::string& kind, double first, double second) {
    most = 0;
    TaskList two("test", {{kind, "a", "", 0, first}, {kind, "b", "", 0, second}},
                 [](const std::string&) {});
    scheduler.run(two);
    return most.load();
  };
  BOOST_TEST(most_at_once("", 0.6 * limit, 0.6 * limit) == 1);
  BOOST_TEST(most_at_once("", 1, 0) == 1);
  BOOST_TEST(most_at_once("", 0, 1) == 1);
  BOOST_TEST(most_at_once("meets", 0.4 * limit, 0.4 * limit) == 2);
}

BOOST_AUTO_TEST_CASE(any_exception_of_a_task_is_a_failure_of_the_run) {
  for (const int kind : {0, 1}) {
    LocalScheduler scheduler([=](const Task& /*task*/) -> std::string {
      if (kind == 0) throw std::bad_alloc();
      throw kind;
    });
    TaskList one("test", {{"", "a", ""}}, [](const std::string&) {});
    BOOST_TEST(error_of(Exit::failure, [&] { scheduler.run(one); }) ==
               (kind == 0 ? "out of memory" : "unknown error"));
  }
}

BOOST_AUTO_TEST_CASE(progress_counts_only_this_run) {
  BOOST_TEST(describe_progress({"ch", "diagrams", 700, 1000, 0.7},
                               {"ch", "diagrams", 500, 1000, 0.5}, 10,
                               0) == "ch: 700/1000 diagrams, 20/s, about 15 s left");
}

BOOST_AUTO_TEST_CASE(an_estimate_needs_evidence) {
  const Progress start{"verify", "tasks", 0, 100, 0};
  BOOST_TEST(!contains(describe_progress({"verify", "tasks", 2, 100, 0.9}, start, 20, 0), "left"));
  BOOST_TEST(!contains(describe_progress({"verify", "tasks", 99, 100, 0.9}, start, 20, 0), "left"));
  BOOST_TEST(!contains(describe_progress({"verify", "tasks", 50, 100, 0.9}, start, 20, 3), "left"));
}

BOOST_AUTO_TEST_CASE(a_long_task_shows_its_rows) {
  const Progress start{"prove", "tasks", 0, 4, 0};
  const Progress now{"prove", "tasks", 1, 4, 0.25};
  BOOST_TEST(describe_progress(now, start, 20, 9, 5000) ==
             "prove: 1/4 tasks, 0.05/s, 5000 rows eliminated");
  BOOST_TEST(describe_progress(now, start, 20, 0, 5000) == "prove: 1/4 tasks, 0.05/s");
  BOOST_TEST(describe_progress(now, start, 20, 9, 0) == "prove: 1/4 tasks, 0.05/s");
}

BOOST_AUTO_TEST_CASE(time_limits) {
  const std::vector<std::pair<std::string, double>> cases{
      {"5", 300},         {"5:30", 330},      {"1:02:03", 3723}, {"2-1", 176400},
      {"2-1:30", 178200}, {"1-0:0:1", 86401}, {"90s", 90},       {"0.5s", 0.5},
      {"1h30m", 5400},    {"2d", 172800},     {"UNLIMITED", 0}};
  for (const auto& [text, seconds] : cases) BOOST_TEST(parse_time_limit(text) == seconds, text);
  for (const char* text : {"", "-5", "soon", "1:2:3:4", "s"}) {
    BOOST_TEST(contains(error_of(Exit::bad_input, [&] { parse_time_limit(text); }), "--time-limit"),
               text);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
