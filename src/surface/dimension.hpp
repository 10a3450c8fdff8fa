// The dimension of one system, proved from both sides.
#pragma once

#include <string>
#include <vector>

#include "schedule/task.hpp"
#include "surface/system.hpp"

namespace hirz {

struct Dimension {
  std::string system;
  std::int64_t virtual_dimension = 0;
  std::int64_t expected = 0;
  std::int64_t lower = 0;
  std::int64_t upper = 0;
  std::vector<std::string> steps;
  std::string refusal;  // not empty if a limit kept the bounds apart

  // "non-special", "special" or "not-decided".
  [[nodiscard]] std::string_view verdict() const;
};

Dimension dimension(const System& system, std::uint64_t seed);

inline constexpr std::string_view dimension_task = "dim";
Task make_dimension_task(std::size_t index, const std::vector<std::string>& systems,
                         std::uint64_t seed);
// The result is a JSON array, with the object that dim --json --explain prints for each system.
std::string execute_dimension(const Task& task);

}  // namespace hirz
