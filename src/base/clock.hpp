// Measuring time, and saying a duration in words.
#pragma once

#include <chrono>
#include <string>

namespace hirz {

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

// The processor time of this thread, which other load on the machine hardly changes.
double thread_seconds();

// "0.42 s", "3 min 20 s" or "2 h 05 min".
std::string format_duration(double seconds);

}  // namespace hirz
