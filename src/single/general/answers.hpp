// Answers for a list of systems at general points. Neighbours in the list that are nested share one
// elimination, and quick ones share a task. That grouping does not depend on the number of ranks,
// and so neither do the answers.
#pragma once

#include <functional>

#include "schedule/task.hpp"
#include "single/answer.hpp"

namespace hirz {

struct AnswerOptions {
  DimensionOptions dimension;
  bool with_decomposition = false;
};

// Gets the answers for the systems from the index `first` on.
using AnswerReceiver = std::function<void(std::size_t first, const std::vector<Answer>& answers)>;

// Hands on each answer as soon as those before it are there. After a stop, it hands on all that are
// finished before it throws.
void answer_systems(const WorkloadRunner& run, const std::vector<System>& systems,
                    const AnswerOptions& options, const AnswerReceiver& receive);

// The same dimensions, computed by the calling thread.
std::vector<Dimension> dimensions_of(const std::vector<System>& systems,
                                     const DimensionOptions& options);

inline constexpr std::string_view dimension_task = "dim";
std::string execute_dimension(const Task& task);

}  // namespace hirz
