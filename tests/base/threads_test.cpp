#include "base/threads.hpp"

#include <atomic>
#include <barrier>
#include <cmath>
#include <set>
#include <thread>

#include "base/control_group.hpp"
#include "base/limits.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(base_threads)

BOOST_AUTO_TEST_CASE(each_index_is_done_once_also_in_a_loop_within_a_loop) {
  for (const int threads : {1, 2, 5}) {
    std::vector<std::atomic<int>> done(700);
    for_each_on_threads(7, threads, [&](std::size_t hundred) {
      for_ranges_on_threads(100, threads, [&](std::size_t first, std::size_t last) {
        while (first < last) ++done[100 * hundred + first++];
      });
    });
    BOOST_TEST(std::ranges::all_of(done, [](const std::atomic<int>& times) { return times == 1; }));
  }
}

BOOST_AUTO_TEST_CASE(the_first_failure_by_index_is_passed_on) {
  const auto work = [](std::size_t i) {
    if (i % 10 == 3) fail(Exit::bad_input, "at {}", i);
  };
  BOOST_TEST(error_of(Exit::bad_input, [&] { for_each_on_threads(50, 4, work); }) == "at 3");
}

// Items that wait for each other can only end if helpers take some.
BOOST_AUTO_TEST_CASE(helpers_join_unless_the_threads_are_busy) {
  std::barrier all(3);
  const double before = helpers_seconds();
  for_each_on_threads(3, 3, [&](std::size_t /*i*/) { all.arrive_and_wait(); });
  BOOST_TEST(helpers_seconds() > before);
  const BusyThreads busy(3);
  std::vector<std::thread::id> doers(20);
  for_each_on_threads(doers.size(), 3, [&](std::size_t i) {
    doers[i] = std::this_thread::get_id();
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  });
  BOOST_TEST(std::ranges::count(doers, std::this_thread::get_id()) == 20);
}

BOOST_AUTO_TEST_CASE(a_core_is_divided_among_the_ranks_that_may_run_on_it) {
  const std::vector<int> low{0, 1, 2, 3};
  const std::vector<int> high{4, 5, 6, 7};
  const std::vector<int> six{0, 1, 2, 3, 4, 5};
  BOOST_TEST(share_of_cores(low, std::vector{low, high}) == 4);
  BOOST_TEST(share_of_cores(low, std::vector{low, low, high}) == 2);
  BOOST_TEST(share_of_cores(six, std::vector{six, six, six}) == 2);
  BOOST_TEST(share_of_cores(low, std::vector(5, low)) == 0);
}

BOOST_AUTO_TEST_CASE(helpers_get_only_the_memory_that_the_tasks_leave) {
  constexpr double task = 100e6;
  const std::uint64_t usual = memory_limit();
  for (const int helpers : {5, 2, 0}) {
    set_memory_limit(static_cast<std::uint64_t>(bytes_of_program + task +
                                                (helpers + 0.5) * bytes_of_helper(task)));
    expect_tasks_in_memory(1, task, task);
    std::vector<std::thread::id> doers(100);
    for_each_on_threads(doers.size(), 16, [&](std::size_t i) {
      doers[i] = std::this_thread::get_id();
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    });
    BOOST_TEST(std::ssize(std::set(doers.begin(), doers.end())) <= helpers + 1);
    BOOST_TEST(thread_count() == std::min(core_count(), helpers + 1));
  }
  set_memory_limit(usual);
  expect_tasks_in_memory(1, 0, 0);
}

BOOST_FIXTURE_TEST_CASE(the_least_limit_of_any_control_group_counts, Scratch) {
  run("mkdir -p proc/self sys/fs/cgroup/{cpu,memory,.}/job/step", 0);
  BOOST_TEST(std::isinf(control_group_cores(path(""))));
  write("proc/self/cgroup", "0::/job/step\n");
  write("sys/fs/cgroup/job/step/cpu.max", "max 100000\n");
  write("sys/fs/cgroup/job/cpu.max", "250000 100000\n");
  write("sys/fs/cgroup/job/step/memory.max", "1000\n");
  write("sys/fs/cgroup/job/memory.max", "max\n");
  BOOST_TEST((control_group_cores(path("")) == 2.5 && control_group_bytes(path("")) == 1000));
  write("proc/self/cgroup", "5:cpuset:/\n4:cpu,cpuacct:/job/step\n3:memory:/job\n");
  for (const auto& [group, quota] :
       {std::pair<std::string, std::string>("job/step", "-1"), {"", "400000"}}) {
    write("sys/fs/cgroup/cpu/" + group + "/cpu.cfs_quota_us", quota);
    write("sys/fs/cgroup/cpu/" + group + "/cpu.cfs_period_us", "100000");
  }
  write("sys/fs/cgroup/memory/job/memory.limit_in_bytes", "2000\n");
  BOOST_TEST((control_group_cores(path("")) == 4 && control_group_bytes(path("")) == 2000));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
