// The name of a task says which workload it belongs to.
#include "schedule/workload_sequence.hpp"

#include <utility>

namespace hirz {

void WorkloadSequence::add(Workload& workload, double weight, std::function<void()> done) {
  members_.push_back({&workload, weight, std::move(done)});
}

// A task's name gains the index of its workload.
std::optional<Task> WorkloadSequence::next() {
  std::size_t waiting = 0;
  for (Member& member : members_) {
    if (member.workload == nullptr) continue;
    if (std::optional<Task> task = member.workload->next()) {
      ++member.running;
      task->name = fmt::format("{} {}", &member - members_.data(), task->name);
      return task;
    }
    if (member.running > 0 && ++waiting == most_at_once_) break;
    if (member.running > 0) continue;
    member.at_end = std::exchange(member.workload, nullptr)->progress();
    member.done();
  }
  return std::nullopt;
}

void WorkloadSequence::finish(const Outcome& outcome) {
  Member& member = members_.at(std::stoul(outcome.name));
  Outcome own = outcome;
  own.name.erase(0, own.name.find(' ') + 1);
  --member.running;
  member.workload->finish(own);
}

Progress WorkloadSequence::progress() const {
  Progress sum{label_, "tasks"};
  double weights = 0;
  for (const Member& member : members_) {
    const Progress one = member.workload != nullptr ? member.workload->progress() : member.at_end;
    sum.done += one.done;
    sum.total += one.total;
    sum.fraction += one.fraction * member.weight;
    weights += member.weight;
  }
  sum.fraction /= weights;
  return sum;
}

void WorkloadSequence::tick() {
  for (Member& member : members_) {
    if (member.workload != nullptr) member.workload->tick();
  }
}

}  // namespace hirz
