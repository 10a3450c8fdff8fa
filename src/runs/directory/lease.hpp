// One job at a time in a run directory, also where the kernel's locks hold on one node only.
//
// The kernel's lock decides between jobs of one host. Between hosts, the file `owner` does: its
// holder rewrites it every few seconds, and another host takes it over only after a long silence.
#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "base/clock.hpp"
#include "base/files.hpp"

namespace hirz {

inline constexpr const char* lock_file = "lock";
inline constexpr const char* owner_file = "owner";

class Lease {
 public:
  // Refuses a directory in which a job is running.
  explicit Lease(std::filesystem::path directory);
  Lease(const Lease&) = delete;
  Lease& operator=(const Lease&) = delete;
  ~Lease();

  // Whether the job before may be only frozen, and so may still write to files that it has open.
  [[nodiscard]] bool taken_over() const { return taken_over_; }
  // Both fail if another job has taken the directory over.
  void require_held() const;
  void renew_if_due();

 private:
  [[nodiscard]] std::string current_owner() const;
  [[nodiscard]] std::string next_text();
  bool try_lock();
  void wait_for_silence(const std::string& owner, bool locked);
  [[noreturn]] void refuse(const std::string& owner) const;

  std::filesystem::path directory_;
  File lock_;
  bool has_locks_ = true;
  std::string name_;  // the host, and a number that no other job has
  std::optional<File> owner_;
  std::uint64_t renewals_ = 0;
  Stopwatch since_renewal_;
  bool taken_over_ = false;
};

// Those in which a job is running: a guess, for reports. It may watch them for some seconds.
std::set<std::filesystem::path> live_runs(const std::vector<std::filesystem::path>& directories);

}  // namespace hirz
