// The one function that a worker runs.
#pragma once

#include <string>

#include "schedule/task.hpp"

namespace hirz {

// Runs a task of any kind. Every rank uses this.
std::string execute_task(const Task& task);

}  // namespace hirz
