// The tasks of dim. A result is a JSON list, with what dim --json prints for each system.
#pragma once

#include "base/stored_json.hpp"
#include "schedule/task.hpp"
#include "single/general/dimension.hpp"

namespace hirz {

struct AnswerOptions {
  DimensionOptions dimension;
  bool explain = false;
};

Json dimension_json(const Dimension& found, bool with_steps);

inline constexpr std::string_view dimension_task = "dim";
// In the order of the systems. What may take long is a task of its own, unless it shares its work.
std::vector<Task> dimension_tasks(const std::vector<System>& systems, const AnswerOptions& options);
std::string execute_dimension(const Task& task);

}  // namespace hirz
