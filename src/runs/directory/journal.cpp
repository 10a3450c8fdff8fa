// A record is one line, with a checksum.
#include "runs/directory/journal.hpp"

#include <fcntl.h>

#include <boost/crc.hpp>
#include <utility>

#include "base/text.hpp"

namespace hirz {
namespace {

constexpr std::size_t checksum_digits = 8;

std::string checksum(std::string_view identity, std::string_view body) {
  boost::crc_32_type crc;
  crc.process_bytes(identity.data(), identity.size());
  crc.process_bytes(body.data(), body.size());
  return fmt::format("{:08x}", crc.checksum());
}

std::optional<Outcome> parse_record(std::string_view line, std::string_view identity) {
  if (line.size() <= checksum_digits || line[checksum_digits] != '\t') return std::nullopt;
  const std::string_view body = line.substr(checksum_digits + 1);
  if (!line.starts_with(checksum(identity, body))) return std::nullopt;
  const std::size_t name_end = body.find('\t');
  const std::size_t seconds_end = body.find('\t', name_end + 1);
  if (name_end == std::string_view::npos || seconds_end == std::string_view::npos)
    return std::nullopt;
  Outcome outcome{std::string(body.substr(0, name_end)), std::string(body.substr(seconds_end + 1))};
  const auto [seconds, length] = parse_real(body.substr(name_end + 1));
  if (length == 0) return std::nullopt;
  outcome.seconds = seconds;
  return outcome;
}

}  // namespace

std::string journal_record(const Outcome& outcome, std::string_view identity) {
  const std::string body =
      fmt::format("{}\t{:.6f}\t{}", outcome.name, outcome.seconds, outcome.result);
  return fmt::format("{}\t{}\n", checksum(identity, body), body);
}

JournalContents parse_journal(std::string_view bytes, std::string_view identity,
                              std::string_view source) {
  JournalContents contents;
  for (std::size_t number = 1;; ++number) {
    const std::size_t end = bytes.find('\n', contents.whole_bytes);
    if (end == std::string_view::npos) return contents;
    const std::optional<Outcome> outcome =
        parse_record(bytes.substr(contents.whole_bytes, end - contents.whole_bytes), identity);
    if (!outcome) {
      fail(Exit::failure,
           "the journal {} is damaged at line {} (byte {}): its checksum does not match. Nothing "
           "was changed. Delete that line to have its task redone, or use a new directory",
           source, number, contents.whole_bytes);
    }
    contents.outcomes.emplace(outcome->name, *outcome);
    contents.whole_bytes = end + 1;
  }
}

JournalContents read_journal(const std::filesystem::path& path, std::string_view identity) {
  if (!std::filesystem::exists(path)) return {};
  return parse_journal(read_file(path), identity, path.string());
}

JournalWriter::JournalWriter(const std::filesystem::path& path, std::string identity,
                             std::size_t whole_bytes)
    : file_(path, O_WRONLY | O_CREAT | O_APPEND), identity_(std::move(identity)) {
  sync_directory_of(path);
  if (std::filesystem::file_size(path) > whole_bytes) {
    note(fmt::format("{}: dropped a torn last record; its task will be redone", path.string()));
    std::filesystem::resize_file(path, whole_bytes);
  }
}

void JournalWriter::append(const Outcome& outcome) {
  waiting_ += journal_record(outcome, identity_);
}

// A failed write may leave half a record. Nothing may follow it, so that it stays a torn last one.
void JournalWriter::write_waiting() {
  if (waiting_.empty()) return;
  file_.write(std::exchange(waiting_, {}));
  since_write_ = {};
  unsynced_ = true;
}

void JournalWriter::flush_if_due() {
  constexpr double write_seconds = 0.2;
  constexpr double sync_seconds = 5;
  if (since_write_.seconds() >= write_seconds) write_waiting();
  if (since_sync_.seconds() >= sync_seconds) flush();
}

void JournalWriter::flush() {
  write_waiting();
  if (std::exchange(unsynced_, false)) file_.sync();
  since_sync_ = {};
}

}  // namespace hirz
