// A rest goes to the front of the queue, since it is known to be slow.
#include "schedule/span_tasks.hpp"

#include <algorithm>
#include <utility>

namespace hirz {

std::vector<Span> equal_spans(int group, std::uint64_t total, std::uint64_t most) {
  std::vector<Span> spans;
  std::uint64_t first = 0;
  for (std::uint64_t left = (total + most - 1) / most; left > 0; --left) {
    const std::uint64_t last = first + (total - first) / left;
    spans.push_back({group, std::exchange(first, last), last});
  }
  return spans;
}

std::string name_of(Span span) {
  return fmt::format("m{:02}:{}-{}", span.group, span.first, span.last);
}

SpanTasks::SpanTasks(std::string label, const std::vector<Span>& spans, Maker make,
                     Receiver receive)
    : label_(std::move(label)),
      make_(std::move(make)),
      receive_(std::move(receive)),
      waiting_(spans.begin(), spans.end()) {
  for (const Span& span : spans) numbers_ += span.size();
}

std::optional<Task> SpanTasks::next() {
  if (waiting_.empty()) return std::nullopt;
  Task task = make_(waiting_.front());
  running_.emplace(task.name, waiting_.front());
  waiting_.pop_front();
  return task;
}

void SpanTasks::finish(const Outcome& outcome) {
  const Span span = running_.at(outcome.name);
  running_.erase(outcome.name);
  const std::uint64_t reached = receive_(span, outcome.result);
  if (reached < span.first || reached > span.last || (span.size() == 1 && reached != span.last))
    fail(Exit::failure, "the task {} says that it has stopped at {}", outcome.name, reached);
  ++finished_tasks_;
  done_numbers_ += reached - span.first;
  const std::uint64_t middle = reached + (span.last - reached) / 2;
  for (const Span rest : {Span{span.group, middle, span.last}, Span{span.group, reached, middle}}) {
    if (rest.size() > 0) waiting_.push_front(rest);
  }
}

Progress SpanTasks::progress() const {
  return {label_, "tasks", finished_tasks_, finished_tasks_ + running_.size() + waiting_.size(),
          static_cast<double>(done_numbers_) /
              static_cast<double>(std::max<std::uint64_t>(numbers_, 1))};
}

}  // namespace hirz
