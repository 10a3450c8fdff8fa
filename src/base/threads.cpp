// The calling thread works through a loop itself, and helpers join it if they wake in time. Nobody
// spins, and nobody waits for a helper that has not begun. OpenMP's barriers do both, which made
// two proofs on the same cores three times as slow, and its settings cannot be changed from within.
#include "base/threads.hpp"

#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "base/clock.hpp"

namespace hirz {
namespace {

thread_local double seconds_of_helpers = 0;

struct SharedLoop {
  const std::function<void(std::size_t)>& work;
  std::vector<std::exception_ptr> errors;  // one for each index
  std::atomic<std::size_t> next = 0;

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
  // Returns false, and does nothing, while they serve another loop.
  bool run(SharedLoop& loop, std::size_t helpers) {
    if (is_taken_.exchange(true)) return false;
    start_threads(helpers);
    std::unique_lock lock(mutex_);
    loop_ = &loop;
    wanted_ = helpers;
    lock.unlock();
    loop_begun_.notify_all();
    loop.take_part();
    lock.lock();
    wanted_ = 0;
    all_left_.wait(lock, [&] { return working_ == 0; });
    seconds_of_helpers += std::exchange(seconds_, 0);
    is_taken_ = false;
    return true;
  }

 private:
  void start_threads(std::size_t helpers) {
    try {
      for (; started_ < helpers; ++started_) std::thread([this] { serve(); }).detach();
    } catch (const std::system_error&) {
      started_ = SIZE_MAX;  // the system allows no more, and the work gets done without them
    }
  }

  [[noreturn]] void serve() {
    std::unique_lock lock(mutex_);
    for (double counted = 0;;) {
      loop_begun_.wait(lock, [&] { return wanted_ > 0; });
      --wanted_;
      ++working_;
      lock.unlock();
      loop_->take_part();
      const double used = thread_seconds();
      lock.lock();
      seconds_ += used - std::exchange(counted, used);
      wanted_ = 0;
      if (--working_ == 0) all_left_.notify_one();
    }
  }

  std::atomic<bool> is_taken_ = false;
  std::size_t started_ = 0;
  std::mutex mutex_;
  std::condition_variable loop_begun_;
  std::condition_variable all_left_;
  SharedLoop* loop_ = nullptr;
  std::size_t wanted_ = 0;
  std::size_t working_ = 0;
  double seconds_ = 0;
};

}  // namespace

void for_each_on_threads(std::size_t count, int threads,
                         const std::function<void(std::size_t)>& work) {
  // It is never destroyed, since its threads never end.
  static Helpers& helpers = *new Helpers;
  if (threads > 1 && count > 1) {
    SharedLoop loop{work, std::vector<std::exception_ptr>(count)};
    if (helpers.run(loop, std::min<std::size_t>(threads, count) - 1)) {
      for (const std::exception_ptr& error : loop.errors) {
        if (error) std::rethrow_exception(error);
      }
      return;
    }
  }
  for (std::size_t i = 0; i < count; ++i) work(i);
}

double helpers_seconds() {
  return seconds_of_helpers;
}

}  // namespace hirz
