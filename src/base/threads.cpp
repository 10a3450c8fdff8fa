// The calling thread works through a loop itself, and helpers join it if they wake in time. Nobody
// spins, and nobody waits for a helper that has not begun. OpenMP's barriers do both, which made
// two proofs on the same cores three times as slow, and its settings cannot be changed from within.
#include "base/threads.hpp"

#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#include "base/clock.hpp"
#include "base/limits.hpp"

namespace hirz {
namespace {

thread_local double seconds_of_helpers = 0;

// The threads that hold tasks, and what they hold.
struct TasksInMemory {
  int holders = 1;
  double held_bytes = 0;
  double helper_bytes = bytes_of_helper(0);

  [[nodiscard]] int room_for_helpers() const {
    constexpr std::int64_t most = 1 << 20;
    return static_cast<int>(
        std::clamp<std::int64_t>(helpers_that_fit(held_bytes, holders, helper_bytes), 0, most));
  }
};

struct SharedLoop {
  const std::function<void(std::size_t)>& work;
  int threads;
  std::vector<std::exception_ptr> errors;  // one for each index
  std::atomic<std::size_t> next = 0;
  int helpers = 0;
  double seconds = 0;  // of the helpers that have left

  void take_part() {
    for (std::size_t i = next++; i < errors.size(); i = next++) {
      try {
        work(i);
      } catch (...) {
        errors[i] = std::current_exception();
      }
    }
  }
};

class Helpers {
 public:
  // It is never destroyed, since its threads may outlive main.
  static Helpers& of_process() {
    static Helpers& only = *new Helpers;
    return only;
  }

  void run(SharedLoop& loop) {
    std::unique_lock lock(mutex_);
    open_.push_back(&loop);
    wake_for(loop);
    lock.unlock();
    loop.take_part();
    lock.lock();
    std::erase(open_, &loop);
    helper_left_.wait(lock, [&] { return loop.helpers == 0; });
  }

  void count_busy(int change) {
    const std::lock_guard lock(mutex_);
    busy_ += change;
    for (const SharedLoop* loop : open_) wake_for(*loop);
  }

  void expect(const TasksInMemory& tasks) {
    const std::lock_guard lock(mutex_);
    tasks_ = tasks;
    if (is_crowded()) work_begun_.notify_all();
  }

  int threads_in_memory() {
    const std::lock_guard lock(mutex_);
    return tasks_.holders + tasks_.room_for_helpers();
  }

 private:
  [[nodiscard]] bool is_crowded() const { return started_ > tasks_.room_for_helpers(); }

  [[nodiscard]] int free_for(const SharedLoop& loop) const {
    const auto left = std::ssize(loop.errors) - static_cast<std::ptrdiff_t>(loop.next.load());
    return static_cast<int>(
        std::min<std::ptrdiff_t>(loop.threads - std::max(busy_, 1) - helping_, left));
  }

  void wake_for(const SharedLoop& loop) {
    const int wanted = free_for(loop);
    for (int i = 0; i < wanted; ++i) work_begun_.notify_one();
    try {
      while (started_ < helping_ + wanted &&
             started_ < std::min(most_started_, tasks_.room_for_helpers())) {
        std::thread([this] { serve(); }).detach();
        ++started_;
      }
    } catch (const std::exception&) {
      most_started_ = started_;  // the system allows no more, and the work gets done without them
    }
  }

  // Nothing here allocates or throws: take_part keeps every exception of the work.
  void serve() {
    std::unique_lock lock(mutex_);
    for (double counted = 0;;) {
      SharedLoop* loop = nullptr;
      work_begun_.wait(lock, [&] {
        const auto found =
            std::ranges::find_if(open_, [&](const SharedLoop* one) { return free_for(*one) > 0; });
        loop = found == open_.end() ? nullptr : *found;
        return loop != nullptr || is_crowded();
      });
      if (is_crowded()) {
        --started_;
        return;
      }
      ++loop->helpers;
      ++helping_;
      lock.unlock();
      loop->take_part();
      const double used = thread_seconds() + seconds_of_helpers;
      lock.lock();
      loop->seconds += used - std::exchange(counted, used);
      --helping_;
      if (--loop->helpers == 0) helper_left_.notify_all();
    }
  }

  std::mutex mutex_;
  std::condition_variable work_begun_;
  std::condition_variable helper_left_;
  std::vector<SharedLoop*> open_;
  TasksInMemory tasks_;
  int started_ = 0;
  int most_started_ = INT32_MAX;
  int helping_ = 0;
  int busy_ = 0;
};

}  // namespace

int thread_count() {
  const int cores = core_count();
  return cores == 1 ? 1 : std::min(cores, Helpers::of_process().threads_in_memory());
}

void expect_tasks_in_memory(int holders, double held_bytes, double largest_bytes) {
  Helpers::of_process().expect({holders, held_bytes, bytes_of_helper(largest_bytes)});
}

void for_each_on_threads(std::size_t count, int threads,
                         const std::function<void(std::size_t)>& work) {
  if (threads == 1 || count <= 1) {
    for (std::size_t i = 0; i < count; ++i) work(i);
    return;
  }
  SharedLoop loop{work, threads, std::vector<std::exception_ptr>(count)};
  Helpers::of_process().run(loop);
  seconds_of_helpers += loop.seconds;
  for (const std::exception_ptr& error : loop.errors) {
    if (error) std::rethrow_exception(error);
  }
}

BusyThreads::BusyThreads(int count) : count_(count) {
  Helpers::of_process().count_busy(count_);
}

BusyThreads::~BusyThreads() {
  Helpers::of_process().count_busy(-count_);
}

double helpers_seconds() {
  return seconds_of_helpers;
}

}  // namespace hirz
