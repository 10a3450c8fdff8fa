// Reading and writing files so that no failure goes unreported, and no reader ever sees half a
// file.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace hirz {

// Owns a file descriptor. Every error names the path.
class File {
 public:
  File(const std::filesystem::path& path, int flags);
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File();

  [[nodiscard]] int descriptor() const { return descriptor_; }
  void write(std::string_view bytes) const;
  void sync() const;

 private:
  std::string name_;
  int descriptor_;
};

// Gathers text into large writes. Nothing is certain to be written before flush() returns.
class Writer {
 public:
  Writer(int descriptor, std::string name) : descriptor_(descriptor), name_(std::move(name)) {}

  void write(std::string_view text);
  void line(std::string_view text);
  void flush();

 private:
  int descriptor_;
  std::string name_;
  std::string buffer_;
};

// "-" is standard input. A name that ends in .json.gz is unpacked.
std::string read_file(const std::filesystem::path& path);
// The same, but a file that cannot be unpacked gives its own bytes, and says what is wrong with it.
struct FileText {
  std::string bytes;
  std::string_view damage = {};
};
FileText read_file_or_remains(const std::filesystem::path& path);

// Makes a new name survive a crash of the machine.
void sync_directory_of(const std::filesystem::path& path);

// Writes beside `path` and then renames, so that a reader sees all of the file or none of it.
void replace_file(const std::filesystem::path& path, const std::function<void(Writer&)>& fill);
void replace_file(const std::filesystem::path& path, std::string_view content);
inline constexpr std::string_view unfinished_suffix = ".hirz-tmp";
// Those that a killed writer has left. replace_file does this too.
void remove_unfinished_files(const std::filesystem::path& directory);

// A remark for the user, on standard error.
void note(std::string_view text);

}  // namespace hirz
