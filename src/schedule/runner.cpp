// One thread, one queue of tasks and one list of outcomes, under one lock.
#include "schedule/runner.hpp"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <utility>

#include "base/clock.hpp"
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
  bool busy = false;
  bool closing = false;

  void work() {
    std::unique_lock lock(mutex);
    while (true) {
      task_ready.wait(lock, [&] { return closing || !tasks.empty(); });
      if (closing) return;
      const Task task = std::move(tasks.front());
      tasks.pop_front();
      busy = true;
      lock.unlock();
      Outcome outcome = outcome_of([&] { return executor(task); });
      outcome.name = task.name;
      lock.lock();
      busy = false;
      outcomes.push_back(std::move(outcome));
      outcome_ready.notify_one();
    }
  }
};

Runner::Runner(Executor executor) : state_(std::make_shared<State>()) {
  state_->executor = std::move(executor);
}

Runner::~Runner() {
  if (!thread_.joinable()) return;
  std::unique_lock lock(state_->mutex);
  state_->closing = true;
  const bool busy = state_->busy;
  lock.unlock();
  state_->task_ready.notify_one();
  busy ? thread_.detach() : thread_.join();
  task_abandoned = task_abandoned || busy;
}

bool Runner::any_abandoned() {
  return task_abandoned;
}

void Runner::submit(Task task) {
  if (!thread_.joinable()) thread_ = std::thread([state = state_] { state->work(); });
  const std::lock_guard lock(state_->mutex);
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
