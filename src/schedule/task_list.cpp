// A result that comes early waits for those before it.
#include "schedule/task_list.hpp"

#include <utility>

namespace hirz {

TaskList::TaskList(std::string label, std::vector<Task> tasks, Receiver receive)
    : label_(std::move(label)), tasks_(std::move(tasks)), receive_(std::move(receive)) {
  for (const Task& task : tasks_) total_seconds_ += task.estimated_seconds;
}

std::optional<Task> TaskList::next() {
  if (started_ == tasks_.size()) return std::nullopt;
  if (!running_.emplace(tasks_[started_].name, started_).second)
    fail(Exit::failure, "internal error: two tasks are named {}", tasks_[started_].name);
  return tasks_[started_++];
}

void TaskList::finish(const Outcome& outcome) {
  const std::size_t index = running_.at(outcome.name);
  running_.erase(outcome.name);
  done_seconds_ += tasks_[index].estimated_seconds;
  waiting_.emplace(index, outcome.result);
  for (; waiting_.contains(received_); ++received_) receive_(waiting_.extract(received_).mapped());
}

void TaskList::release_waiting() {
  for (const auto& [index, result] : std::exchange(waiting_, {})) receive_(result);
}

Progress TaskList::progress() const {
  return {label_, "tasks", started_ - running_.size(), tasks_.size(),
          total_seconds_ > 0 ? done_seconds_ / total_seconds_ : 0};
}

}  // namespace hirz
