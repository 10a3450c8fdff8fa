// Thin wrappers around the POSIX calls. A file is replaced by writing a new one beside it, and
// renaming that.
#include "base/files.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <chrono>
#include <cstdio>
#include <random>
#include <system_error>
#include <thread>

#include "base/environment.hpp"
#include "base/error.hpp"
#include "base/gzip.hpp"
#include "base/limits.hpp"

namespace hirz {
namespace {

constexpr std::size_t io_block_bytes = std::size_t{1} << 16U;

[[noreturn]] void fail_io(Exit code, std::string_view action, std::string_view name) {
  fail(code, "cannot {} {}: {}", action, name, std::generic_category().message(errno));
}

void write_all(int descriptor, std::string_view bytes, std::string_view name) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno == EINTR) continue;
    if (written < 0) fail_io(Exit::failure, "write", name);
    bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

// Open MPI 5's mpirun holds back a line that it has read only in part. If standard error speaks
// just then, that part goes there, and is missing from the output. So a note waits after a long
// write.
std::atomic<std::chrono::steady_clock::time_point> output_is_relayed;

void expect_relay(std::size_t bytes) {
  constexpr std::size_t read_at_once = 1000;
  constexpr std::chrono::milliseconds relay_time(300);
  if (bytes > read_at_once && environment("PRTE_LAUNCHED"))
    output_is_relayed = std::chrono::steady_clock::now() + relay_time;
}

std::string read_all(int descriptor, const std::string& name, std::size_t expected_bytes) {
  // Text takes about this many times its size once it is parsed and sorted.
  constexpr double growth = 3;
  require_memory(growth * static_cast<double>(expected_bytes), "reading " + name);
  std::string content;
  content.reserve(expected_bytes);
  std::string block(io_block_bytes, '\0');
  while (true) {
    const ssize_t count = ::read(descriptor, block.data(), block.size());
    if (count == 0) return content;
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) fail_io(errno == EISDIR ? Exit::bad_input : Exit::failure, "read", name);
    content.append(block, 0, static_cast<std::size_t>(count));
    require_memory(growth * static_cast<double>(content.size()), "reading " + name);
  }
}

}  // namespace

File::File(const std::filesystem::path& path, int flags)
    : name_(path.string()), descriptor_(::open(path.c_str(), flags | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) fail_io(flags == O_RDONLY ? Exit::bad_input : Exit::failure, "open", name_);
}

File::~File() {
  ::close(descriptor_);
}

void File::write(std::string_view bytes) const {
  write_all(descriptor_, bytes, name_);
}

void File::sync() const {
  // EINVAL: this kind of file has nothing to synchronise.
  if (::fsync(descriptor_) != 0 && errno != EINVAL) fail_io(Exit::failure, "write", name_);
}

void Writer::write(std::string_view text) {
  buffer_ += text;
  if (buffer_.size() >= io_block_bytes) flush();
}

void Writer::line(std::string_view text) {
  buffer_ += text;
  write("\n");
}

void Writer::flush() {
  write_all(descriptor_, buffer_, name_);
  if (descriptor_ == STDOUT_FILENO) expect_relay(buffer_.size());
  buffer_.clear();
}

FileText read_file_or_remains(const std::filesystem::path& path) {
  if (path == "-") return {read_all(STDIN_FILENO, "standard input", 0)};
  const File file(path, O_RDONLY);
  std::error_code unknown;
  const std::uintmax_t size = std::filesystem::file_size(path, unknown);
  std::string bytes = read_all(file.descriptor(), path.string(), unknown ? 0 : size);
  if (!path.string().ends_with(".json.gz")) return {std::move(bytes)};
  std::optional<std::string> unpacked = gunzip(bytes, path.string());
  if (unpacked) return {std::move(*unpacked)};
  return {std::move(bytes), "truncated or damaged, or was not made by gzip"};
}

std::string read_file(const std::filesystem::path& path) {
  FileText text = read_file_or_remains(path);
  if (!text.damage.empty()) fail(Exit::bad_input, "{} is {}", path.string(), text.damage);
  return std::move(text.bytes);
}

void sync_directory_of(const std::filesystem::path& path) {
  const std::filesystem::path directory = std::filesystem::absolute(path).parent_path();
  // A directory that may be written but not read cannot be opened.
  if (::access(directory.c_str(), R_OK) == 0) File(directory, O_RDONLY | O_DIRECTORY).sync();
}

// A writer holds a lock on its file, which goes with its process.
void remove_unfinished_files(const std::filesystem::path& directory) {
  std::error_code unreadable;
  for (const std::filesystem::path& file :
       std::filesystem::directory_iterator(directory, unreadable)) {
    // Coq's driver has longer marks, and clears its own.
    if (file.extension() != unfinished_suffix ||
        file.stem().extension().string().size() != std::size(".12345678") - 1)
      continue;
    const int descriptor = ::open(file.c_str(), O_WRONLY | O_NONBLOCK | O_NOFOLLOW | O_CLOEXEC);
    if (descriptor < 0) continue;
    if (::flock(descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) ::unlink(file.c_str());
    ::close(descriptor);
  }
}

void replace_file(const std::filesystem::path& path, const std::function<void(Writer&)>& fill) {
  // A rename would replace a device or a pipe, where the user means to write into it.
  const bool in_place = std::filesystem::is_other(path);
  const std::filesystem::path written =
      in_place
          ? path.string()
          : fmt::format("{}.{:08x}{}", path.string(), std::random_device()(), unfinished_suffix);
  if (!in_place) remove_unfinished_files(std::filesystem::absolute(path).parent_path());
  try {
    const File file(written, O_WRONLY | O_CREAT | O_TRUNC);
    if (!in_place) ::flock(file.descriptor(), LOCK_EX);
    Writer writer(file.descriptor(), path.string());
    fill(writer);
    writer.flush();
    file.sync();
    if (!in_place && std::rename(written.c_str(), path.c_str()) != 0) {
      fail_io(Exit::failure, "write", path.string());
    }
    if (!in_place) sync_directory_of(path);
  } catch (...) {
    if (!in_place) ::unlink(written.c_str());
    throw;
  }
}

void replace_file(const std::filesystem::path& path, std::string_view content) {
  replace_file(path, [&](Writer& writer) { writer.write(content); });
}

void note(std::string_view text) {
  std::this_thread::sleep_until(output_is_relayed.load());
  std::fputs(fmt::format("hirz: {}\n", text).c_str(), stderr);
}

}  // namespace hirz
