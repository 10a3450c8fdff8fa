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
  // It is never destroyed, since its threads never end.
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

 private:
  [[nodiscard]] int free_for(const SharedLoop& loop) const {
    const auto left = std::ssize(loop.errors) - static_cast<std::ptrdiff_t>(loop.next.load());
    return static_cast<int>(
        std::min<std::ptrdiff_t>(loop.threads - std::max(busy_, 1) - helping_, left));
  }

  void wake_for(const SharedLoop& loop) {
    const int wanted = free_for(loop);
    for (int i = 0; i < wanted; ++i) work_begun_.notify_one();
    try {
      for (; started_ < helping_ + wanted; ++started_) std::thread([this] { serve(); }).detach();
    } catch (const std::system_error&) {
      started_ = INT32_MAX;  // the system allows no more, and the work gets done without them
    }
  }

  [[noreturn]] void serve() {
    std::unique_lock lock(mutex_);
    for (double counted = 0;;) {
      SharedLoop* loop = nullptr;
      work_begun_.wait(lock, [&] {
        const auto found =
            std::ranges::find_if(open_, [&](const SharedLoop* one) { return free_for(*one) > 0; });
        loop = found == open_.end() ? nullptr : *found;
        return loop != nullptr;
      });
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
  int started_ = 0;
  int helping_ = 0;
  int busy_ = 0;
};

}  // namespace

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
