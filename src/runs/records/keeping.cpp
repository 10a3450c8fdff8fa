// The file is read, added to, and replaced as a whole.
#include "runs/records/keeping.hpp"

#include <unistd.h>

#include "base/files.hpp"
#include "base/text.hpp"

namespace hirz {
namespace {

bool takes_records(const std::filesystem::path& directory) {
  if (access(directory.c_str(), W_OK) == 0) return true;
  note(fmt::format("{} is read-only, so no record is left there; --out DIR would keep one",
                   printable(directory.string())));
  return false;
}

}  // namespace

void leave_record(const std::filesystem::path& directory, const VerificationRecord& record) {
  remove_unfinished_files(directory);
  std::vector<VerificationRecord> records = records_in(directory);
  const auto is_same = [&](const VerificationRecord& other) {
    return other.sha256 == record.sha256 && !other.sampled() && other.options.shard.count == 1 &&
           other.lifts == record.lifts;
  };
  if (std::ranges::any_of(records, is_same) || !takes_records(directory)) return;
  if (records.empty() && std::filesystem::exists(directory / record_file)) {
    note(fmt::format("no record is left in {}, since that would overwrite its {}",
                     printable(directory.string()), record_file));
    return;
  }
  records.push_back(record);
  replace_file(directory / record_file, records_text(records));
}

void leave_rejection(const std::filesystem::path& directory, const Rejection& rejection) {
  if (!takes_records(directory)) return;
  std::vector<Rejection> rejections = rejections_in(directory);
  rejections.push_back(rejection);
  replace_file(directory / rejection_file, rejections_text(rejections));
}

}  // namespace hirz
