// The holder counts up in the file, so another host can see that it lives without comparing clocks.
#include "runs/directory/lease.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <fstream>
#include <map>
#include <random>
#include <thread>

#include "base/error.hpp"
#include "base/text.hpp"

namespace hirz {
namespace {

constexpr double renewal_seconds = 2;
constexpr double stale_after_seconds = 20;
// NFSv4 keeps the lock of a crashed node for 90 s.
constexpr double dead_lock_seconds = 150;

// The kernel drops both kinds with the process. Only Linux has the one that survives a close of
// the same file elsewhere in the process.
#ifdef F_OFD_SETLK
constexpr int set_lock = F_OFD_SETLK;
constexpr int get_lock = F_OFD_GETLK;
#else
constexpr int set_lock = F_SETLK;
constexpr int get_lock = F_GETLK;
#endif

struct flock whole_file_lock() {
  struct flock request {};
  request.l_type = F_WRLCK;
  request.l_whence = SEEK_SET;
  return request;
}

std::string host_name() {
  std::array<char, 256> name{};
  gethostname(name.data(), name.size() - 1);
  return name.data();
}

// Opening it again is what makes a network file system show another node's writes.
std::string read_owner(const std::filesystem::path& directory) {
  std::string line;
  std::getline(std::ifstream(directory / owner_file), line);
  return line;
}

bool is_foreign(const std::string& owner) {
  return !owner.empty() && !owner.starts_with(host_name() + ' ');
}

bool is_locked(const std::filesystem::path& directory) {
  if (!std::filesystem::exists(directory / lock_file)) return false;
  struct flock request = whole_file_lock();
  const File file(directory / lock_file, O_RDONLY);
  return fcntl(file.descriptor(), get_lock, &request) == 0 && request.l_type != F_UNLCK;
}

}  // namespace

Lease::Lease(std::filesystem::path directory)
    : directory_(std::move(directory)),
      lock_(directory_ / lock_file, O_RDWR | O_CREAT),
      name_(fmt::format("{} {:08x} ", host_name(), std::random_device()())) {
  // A job that was just killed may need a moment to go.
  bool locked = try_lock();
  for (int attempt = 0; attempt < 100 && !locked; ++attempt) {
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
    locked = try_lock();
  }
  const std::string owner = current_owner();
  if (is_foreign(owner) || (!has_locks_ && !owner.empty())) {
    wait_for_silence(owner, locked);
  } else if (!locked) {
    refuse(owner);
  }
  // Of two jobs that get here together, one alone can create the file. If the other has removed
  // it, the first sees that at its next renewal, and the journal has been fenced.
  taken_over_ = ::unlink((directory_ / owner_file).c_str()) == 0;
  try {
    owner_.emplace(directory_ / owner_file, O_WRONLY | O_CREAT | O_EXCL);
  } catch (const Error&) {
    if (!std::filesystem::exists(directory_ / owner_file)) throw;
    refuse(current_owner());
  }
  owner_->write(next_text());
  owner_->sync();
}

Lease::~Lease() {
  if (current_owner().starts_with(name_)) ::unlink((directory_ / owner_file).c_str());
}

std::string Lease::current_owner() const {
  return read_owner(directory_);
}

// Of one length, so that it can be rewritten on a full disk.
std::string Lease::next_text() {
  return fmt::format("{}{:012}\n", name_, renewals_++);
}

bool Lease::try_lock() {
  struct flock request = whole_file_lock();
  if (fcntl(lock_.descriptor(), set_lock, &request) == 0) return true;
  if (errno == EAGAIN || errno == EACCES) return false;
  has_locks_ = false;
  return true;
}

void Lease::wait_for_silence(const std::string& owner, bool locked) {
  note(fmt::format("{} was in use on {}; watching whether that job is alive", directory_.string(),
                   printable(owner.substr(0, owner.find(' ')))));
  for (const Stopwatch watch; !locked || watch.seconds() < stale_after_seconds;) {
    std::this_thread::sleep_for(std::chrono::milliseconds(200));
    locked = locked || try_lock();
    const std::string now = current_owner();
    if (now.empty() && locked) return;
    if ((!now.empty() && now != owner) || watch.seconds() > dead_lock_seconds) refuse(owner);
  }
}

void Lease::refuse(const std::string& owner) const {
  fail(Exit::bad_input,
       "{} is locked: another job is running in it{}. (If srun started many copies of one job, it "
       "lacks --mpi=pmix.)",
       directory_.string(),
       is_foreign(owner) ? ", on " + printable(owner.substr(0, owner.find(' '))) : "");
}

void Lease::require_held() const {
  if (current_owner().starts_with(name_)) return;
  fail(Exit::failure, "another job has taken over {}, so this one stops", directory_.string());
}

void Lease::renew_if_due() {
  if (since_renewal_.seconds() < renewal_seconds) return;
  require_held();
  ::lseek(owner_->descriptor(), 0, SEEK_SET);
  owner_->write(next_text());
  owner_->sync();
  since_renewal_ = {};
}

// No clock is compared with another: a job on another host lives if its file is seen to change.
std::set<std::filesystem::path> live_runs(const std::vector<std::filesystem::path>& directories) {
  std::set<std::filesystem::path> live;
  std::map<std::filesystem::path, std::string> watched;
  for (const std::filesystem::path& directory : directories) {
    if (std::string owner = read_owner(directory); is_foreign(owner)) {
      watched[directory] = std::move(owner);
    } else if (is_locked(directory)) {
      live.insert(directory);
    }
  }
  for (const Stopwatch watch; !watched.empty() && watch.seconds() < 3 * renewal_seconds;) {
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
    std::erase_if(watched, [&](const auto& entry) {
      if (read_owner(entry.first) == entry.second) return false;
      live.insert(entry.first);
      return true;
    });
  }
  return live;
}

}  // namespace hirz
