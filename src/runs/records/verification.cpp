// A verification counts if its record has the certificate's hash, and its shards leave out no task.
#include "runs/records/verification.hpp"

#include <map>
#include <set>

#include "base/files.hpp"
#include "base/sha256.hpp"
#include "base/text.hpp"

namespace hirz {
namespace {

// Shards that different builds have run may have divided the tasks differently.
std::string gap_between(const verify::Claims& claims,
                        const std::map<int, const verify::Summary*>& shards) {
  if (shards.size() == 1) {
    const bool whole = shards.at(0)->sets_checked == claims.set_count();
    return whole ? "" : "a record of a verification counts other sets than the certificate has";
  }
  const std::vector<std::string> names = verify::unit_names(claims, {});
  std::set<std::string> left(names.begin(), names.end());
  for (const auto& [index, done] : shards) {
    for (const std::string& name : done->tasks) left.erase(name);
  }
  if (left.empty()) return "";
  return fmt::format(
      "the {} shards of a verification leave out {} of its tasks, such as {}; one build of hirz "
      "should run them all",
      shards.size(), left.size(), *left.begin());
}

Verification passes_of(const std::string& hash, const verify::Claims& claims,
                       const std::vector<VerificationRecord>& records) {
  Verification result{Verification::State::none, hash, {}, {}};
  std::map<std::pair<bool, int>, std::map<int, const verify::Summary*>> runs;  // by sampled and K
  for (const VerificationRecord& record : records) {
    const verify::Summary& done = record.summary;
    const auto [index, count] = record.options.shard;
    if (record.sha256 == result.sha256) {
      runs[{record.sampled(), count}][index] = &done;
    } else if (record.theorem == theorem_of(claims.theorem)) {
      result.voided = true;
    }
  }
  for (const auto& [kind, shards] : runs) {
    const auto [sampled, count] = kind;
    if (std::ssize(shards) < count) {
      result.gap = fmt::format("only {} of the {} shards of a verification have passed",
                               shards.size(), count);
    } else if (sampled) {
      result.state = std::max(result.state, Verification::State::sampled);
    } else if (std::string gap = gap_between(claims, shards); !gap.empty()) {
      result.gap = std::move(gap);
    } else {
      result.state = Verification::State::full;
    }
  }
  return result;
}

}  // namespace

std::string_view Verification::word() const {
  if (state == State::none) return "not-verified";
  if (state == State::rejected) return "rejected";
  return state == State::full ? "verified" : "sample-passed";
}

Evidence evidence_in(const std::vector<RunLocation>& runs) {
  Evidence evidence;
  for (const RunLocation& run : runs) {
    std::ranges::move(records_in(run.directory), std::back_inserter(evidence.records));
    std::ranges::move(rejections_in(run.directory), std::back_inserter(evidence.rejections));
  }
  return evidence;
}

Verification verification_of(const std::string& certificate_text, const verify::Claims& claims,
                             const Evidence& evidence) {
  const std::string hash = sha256(certificate_text);
  for (const Rejection& rejection : evidence.rejections) {
    if (rejection.sha256 != hash) continue;
    std::vector<VerificationRecord> later = evidence.records;
    std::erase_if(later, [&](const VerificationRecord& record) {
      return std::ranges::count(record.lifts, rejection.id) == 0;
    });
    if (passes_of(hash, claims, later).state != Verification::State::full)
      return {Verification::State::rejected,
              hash,
              fmt::format("in {}, hirz verify found: {}", printable(rejection.directory.string()),
                          printable(rejection.reason)),
              {}};
  }
  return passes_of(hash, claims, evidence.records);
}

std::vector<VerificationRecord> records_in(const std::filesystem::path& directory) {
  if (!std::filesystem::exists(directory / record_file)) return {};
  try {
    return read_records(directory / record_file);
  } catch (const Error& error) {
    note(fmt::format("{}; it counts as no verification", error.what()));
    return {};
  }
}

}  // namespace hirz
