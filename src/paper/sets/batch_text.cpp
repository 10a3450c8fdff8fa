// Each step of the family's recipe becomes one line.
#include "paper/sets/batch_text.hpp"

#include <fmt/format.h>

namespace hirz {

std::vector<std::string> batch_lines(const Family& family) {
  const Recipe steps = recipe(family);
  const int m = family.m;
  std::vector<std::string> lines;
  std::string left = "inempty";
  for (const auto& [height, count] : steps.left_steps) {
    lines.push_back(count == 0 ? fmt::format("ltails {} {} {} lt", m, height, left)
                               : fmt::format("atails {} {} {} {} lt", m, height, count, left));
    left = "lt";
  }
  lines.push_back(steps.right_height != 0
                      ? fmt::format("ltails {} {} inempty rt", m, steps.right_height)
                      : fmt::format("tails {} {} rt", m, to_string(steps.symbolic)));
  for (std::size_t i = 0; i < steps.core.size(); ++i) {
    const auto [height, step, length] = steps.core[i];
    lines.push_back(
        fmt::format("basediag {} {} {} 0 {}", height, step, length, i == 0 ? "bt" : "ct"));
    if (i > 0) lines.emplace_back("gluediags inempty bt ct bt");
  }
  lines.push_back(fmt::format("gluediags {} bt rt diag", left));
  return lines;
}

}  // namespace hirz
