// One queue of tasks and one list of outcomes, under one lock. Tasks begin in their order.
#include "schedule/runner.hpp"

#include <condition_variable>
#include <list>
#include <mutex>
#include <thread>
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
    try {
      std::string result = work();
      return {{}, std::move(result), seconds() - start};
    } catch (const Error& error) {
      return {{}, error.what(), 0, error.code()};
    } catch (const std::bad_alloc&) {
      throw;
    } catch (const std::exception& error) {
      return {{}, error.what(), 0, Exit::failure};
    }
  } catch (const std::bad_alloc&) {
    // Copying a message may fail too. These two fit into the string itself.
    return {{}, "out of memory", 0, Exit::failure};
  } catch (...) {
    return {{}, "unknown error", 0, Exit::failure};
  }
}

// A thread keeps about the memory of its last task, in its own heap. So a thread is started only
// when a task may begin, and ends when the next task waits for memory.
struct Runner::State : std::enable_shared_from_this<State> {
  // Its nodes go from list to list, so a thread allocates nothing outside outcome_of.
  struct Entry {
    Task task;
    Outcome outcome = {};
  };

  Executor executor;
  int most_threads = 1;
  std::mutex mutex;
  std::condition_variable task_ready;
  std::condition_variable thread_reports;  // an outcome, or its own end
  std::list<Entry> waiting;
  std::list<Entry> running;
  std::list<Entry> finished;
  int threads = 0;
  bool closing = false;

  [[nodiscard]] double running_bytes() const {
    double sum = 0;
    for (const Entry& entry : running) sum += entry.task.bytes;
    return sum;
  }

  [[nodiscard]] bool next_may_begin() const {
    if (waiting.empty() || running.empty()) return !waiting.empty();
    const Task& task = waiting.front().task;
    if (task.bytes == 0 || running.front().task.bytes == 0) return false;
    const int holders = static_cast<int>(running.size()) + 1;
    const double helper = bytes_of_helper(task.bytes);
    const std::int64_t helpers = helpers_that_fit(running_bytes() + task.bytes, holders, helper);
    const std::int64_t alone =
        std::min<std::int64_t>(most_threads, 1 + helpers_that_fit(task.bytes, 1, helper));
    return helpers >= 0 && (!task.takes_help || 4 * (holders + helpers) >= 3 * alone);
  }

  // Wakes a thread for the next task, or starts one. Failing that, those that run will do it.
  void find_thread() {
    if (!next_may_begin()) return;
    if (threads > std::ssize(running)) return task_ready.notify_one();
    if (threads >= most_threads) return;
    try {
      std::thread([self = shared_from_this()] { self->work(); }).detach();
      ++threads;
    } catch (const std::exception&) {
      if (threads == 0) throw;
      most_threads = threads;
    }
  }

  // Idle threads count as if they held a task like the last.
  void declare_memory() const {
    double largest = 0;
    for (const Entry& entry : running) largest = std::max(largest, entry.task.bytes);
    const auto idle = static_cast<double>(threads - std::ssize(running));
    expect_tasks_in_memory(threads, running_bytes() + idle * running.back().task.bytes, largest);
  }

  void work() {
    std::unique_lock lock(mutex);
    while (true) {
      task_ready.wait(lock, [&] { return closing || !waiting.empty(); });
      if (closing || !next_may_begin()) break;
      const auto entry = waiting.begin();
      running.splice(running.end(), waiting, entry);
      declare_memory();
      find_thread();
      lock.unlock();
      entry->outcome = outcome_of([&] {
        const BusyThreads busy(1);
        return executor(entry->task);
      });
      lock.lock();
      finished.splice(finished.end(), running, entry);
      thread_reports.notify_one();
    }
    --threads;
    thread_reports.notify_one();
  }
};

Runner::Runner(Executor executor, int threads) : state_(std::make_shared<State>()) {
  state_->executor = std::move(executor);
  state_->most_threads = threads;
  expect_tasks_in_memory(1, 0, 0);
}

Runner::~Runner() {
  std::unique_lock lock(state_->mutex);
  state_->closing = true;
  state_->task_ready.notify_all();
  if (!state_->running.empty()) {
    task_abandoned = true;
    return;
  }
  state_->thread_reports.wait(lock, [&] { return state_->threads == 0; });
}

bool Runner::any_abandoned() {
  return task_abandoned;
}

void Runner::submit(Task task) {
  const std::lock_guard lock(state_->mutex);
  state_->waiting.push_back({std::move(task)});
  state_->find_thread();
}

std::vector<Outcome> Runner::collect(std::chrono::microseconds patience) {
  std::unique_lock lock(state_->mutex);
  if (patience.count() > 0) {
    state_->thread_reports.wait_for(lock, patience, [&] { return !state_->finished.empty(); });
  }
  std::vector<Outcome> outcomes;
  for (State::Entry& entry : std::exchange(state_->finished, {}))
    outcomes.emplace_back(std::move(entry.outcome)).name = std::move(entry.task.name);
  return outcomes;
}

}  // namespace hirz
