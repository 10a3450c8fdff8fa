// One queue of tasks and one list of outcomes, under one lock. Tasks begin in their order.
#include "schedule/runner.hpp"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <utility>

#include "base/clock.hpp"
#include "base/limits.hpp"
#include "base/threads.hpp"

namespace hirz {
namespace {

bool task_abandoned = false;

}  // namespace

Outcome outcome_of(const std::function<std::string()>& work) {
  const auto seconds = [] { return thread_seconds() + helpers_seconds(); };
  const double start = seconds();
  try {
    std::string result = work();
    return {{}, std::move(result), seconds() - start};
  } catch (const Error& error) {
    return {{}, error.what(), 0, error.code()};
  } catch (const std::bad_alloc&) {
    return {{}, "out of memory", 0, Exit::failure};
  } catch (const std::exception& error) {
    return {{}, error.what(), 0, Exit::failure};
  }
}

struct Runner::State {
  Executor executor;
  std::mutex mutex;
  std::condition_variable task_ready;
  std::condition_variable outcome_ready;
  std::deque<Task> tasks;
  std::vector<Outcome> outcomes;
  std::size_t running = 0;
  double running_bytes = 0;  // 0 if the one that runs has the rank to itself
  bool closing = false;

  [[nodiscard]] bool next_may_begin() const {
    if (tasks.empty()) return false;
    const double bytes = tasks.front().bytes;
    return running == 0 || (bytes > 0 && running_bytes > 0 &&
                            running_bytes + bytes <= static_cast<double>(memory_limit()));
  }

  Outcome perform(const Task& task) const {
    const BusyThreads busy(1);
    Outcome outcome = outcome_of([&] { return executor(task); });
    outcome.name = task.name;
    return outcome;
  }

  void work() {
    std::unique_lock lock(mutex);
    while (true) {
      task_ready.wait(lock, [&] { return closing || next_may_begin(); });
      if (closing) return;
      const Task task = std::move(tasks.front());
      tasks.pop_front();
      ++running;
      running_bytes += task.bytes;
      if (next_may_begin()) task_ready.notify_one();
      lock.unlock();
      Outcome outcome = perform(task);
      lock.lock();
      running_bytes = --running == 0 ? 0 : running_bytes - task.bytes;
      outcomes.push_back(std::move(outcome));
      outcome_ready.notify_one();
    }
  }
};

Runner::Runner(Executor executor, int threads)
    : state_(std::make_shared<State>()), most_threads_(threads) {
  state_->executor = std::move(executor);
}

Runner::~Runner() {
  std::unique_lock lock(state_->mutex);
  state_->closing = true;
  const bool busy = state_->running > 0;
  lock.unlock();
  state_->task_ready.notify_all();
  for (std::thread& thread : threads_) busy ? thread.detach() : thread.join();
  task_abandoned = task_abandoned || busy;
}

bool Runner::any_abandoned() {
  return task_abandoned;
}

void Runner::submit(Task task) {
  const std::lock_guard lock(state_->mutex);
  const std::size_t wanted = task.bytes > 0 ? state_->running + state_->tasks.size() + 1 : 1;
  try {
    if (threads_.size() < std::min(wanted, most_threads_))
      threads_.emplace_back([state = state_] { state->work(); });
  } catch (const std::system_error&) {
    if (threads_.empty()) throw;
    most_threads_ = threads_.size();
  }
  state_->tasks.push_back(std::move(task));
  state_->task_ready.notify_one();
}

std::vector<Outcome> Runner::collect(std::chrono::microseconds patience) {
  std::unique_lock lock(state_->mutex);
  if (patience.count() > 0) {
    state_->outcome_ready.wait_for(lock, patience, [&] { return !state_->outcomes.empty(); });
  }
  return std::exchange(state_->outcomes, {});
}

}  // namespace hirz
