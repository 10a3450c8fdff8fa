// The elimination of one large system: it runs on threads, says first what it will cost, and then
// shows its progress.
#pragma once

#include <optional>
#include <string>

#include "algebra/elimination/generators.hpp"
#include "schedule/progress.hpp"

namespace hirz {

class WatchedElimination {
 public:
  WatchedElimination(const std::string& system, std::size_t height, std::int64_t columns,
                     std::int64_t multiplicity);
  // They refer to this object.
  GeneratorOptions options(int attempt);

 private:
  std::string label_;
  std::optional<ProgressDisplay> display_;
};

}  // namespace hirz
