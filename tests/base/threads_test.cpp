#include "base/threads.hpp"

#include <atomic>
#include <barrier>
#include <thread>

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

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
