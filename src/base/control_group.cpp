// A file that is missing, or that holds "max" or -1, sets no limit.
#include "base/control_group.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <functional>
#include <string>

namespace hirz {
namespace {

using LimitOfGroup = std::function<double(const std::filesystem::path& group)>;

double number_in(std::istream&& file) {
  double value = 0;
  return file >> value && value > 0 ? value : INFINITY;
}

// Each line of the list is like "4:cpu,cpuacct:/a/b", or in version 2 "0::/a/b".
double least_limit(const std::filesystem::path& root, const std::string& controller,
                   const LimitOfGroup& in_version_1, const LimitOfGroup& in_version_2) {
  double least = INFINITY;
  std::ifstream list(root / "proc/self/cgroup");
  for (std::string line; std::getline(list, line);) {
    const std::size_t first = line.find(':') + 1;
    const std::size_t last = line.find(':', first);
    const std::string controllers = ',' + line.substr(first, last - first) + ',';
    const bool is_version_2 = first == last;
    if (!is_version_2 && controllers.find(',' + controller + ',') == std::string::npos) continue;
    const std::filesystem::path top = root / "sys/fs/cgroup" / (is_version_2 ? "" : controller);
    for (std::filesystem::path group = line.substr(last + 1);; group = group.parent_path()) {
      least = std::min(least,
                       (is_version_2 ? in_version_2 : in_version_1)(top / group.relative_path()));
      if (!group.has_relative_path()) break;
    }
  }
  return least;
}

double cores_of(double quota, double period) {
  return std::isfinite(period) ? quota / period : INFINITY;
}

}  // namespace

double control_group_bytes(const std::filesystem::path& root) {
  return least_limit(
      root, "memory",
      [](const auto& group) { return number_in(std::ifstream(group / "memory.limit_in_bytes")); },
      [](const auto& group) { return number_in(std::ifstream(group / "memory.max")); });
}

double control_group_cores(const std::filesystem::path& root) {
  return least_limit(
      root, "cpu",
      [](const auto& group) {
        return cores_of(number_in(std::ifstream(group / "cpu.cfs_quota_us")),
                        number_in(std::ifstream(group / "cpu.cfs_period_us")));
      },
      [](const auto& group) -> double {
        double quota = 0;
        double period = 0;
        return std::ifstream(group / "cpu.max") >> quota >> period ? cores_of(quota, period)
                                                                   : INFINITY;
      });
}

}  // namespace hirz
