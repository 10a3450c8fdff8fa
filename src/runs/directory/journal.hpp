// The append-only record of finished tasks (format: docs/cluster.md).
#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "base/clock.hpp"
#include "base/files.hpp"
#include "schedule/task.hpp"

namespace hirz {

struct JournalContents {
  std::map<std::string, Outcome> outcomes;
  std::size_t whole_bytes = 0;  // what follows is a torn record
};

// The checksum also covers `identity`, so that the records of another run count as damage.
std::string journal_record(const Outcome& outcome, std::string_view identity);
// Drops a last record without its newline. Any other damage is an Error.
JournalContents parse_journal(std::string_view bytes, std::string_view identity,
                              std::string_view source);
// A journal that does not exist is empty.
JournalContents read_journal(const std::filesystem::path& path, std::string_view identity);

// Writes are gathered for a fifth of a second and synchronised every few seconds, to spare a
// network file system. A written record survives the process; a synchronised one, the machine.
class JournalWriter {
 public:
  JournalWriter(const std::filesystem::path& path, std::string identity, std::size_t whole_bytes);

  void append(const Outcome& outcome);
  void flush_if_due();
  void flush();

 private:
  void write_waiting();

  File file_;
  std::string identity_;
  std::string waiting_;
  bool unsynced_ = false;
  Stopwatch since_write_;
  Stopwatch since_sync_;
};

}  // namespace hirz
