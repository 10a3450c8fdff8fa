// A rejection is written before it is handed on, and stands until a later full verification names
// it.
#include "runs/verifying.hpp"

#include <random>
#include <set>

#include "base/stored_json.hpp"
#include "base/text.hpp"
#include "runs/certificate_sources.hpp"
#include "runs/records/keeping.hpp"
#include "runs/records/special_table.hpp"

namespace hirz {
namespace {

namespace fs = std::filesystem;
using Copies = std::vector<CertificateSource::Copy>;

// What a run fixes when it begins, and keeps when it is resumed.
struct Beginning {
  std::uint64_t seed = 0;
  std::vector<std::string> lifts;
  bool batched = true;
};

Beginning beginning_of(const VerifyRequest& request, const std::vector<Rejection>& known) {
  Beginning beginning{std::random_device()(), {}};
  for (const Rejection& rejection : known) beginning.lifts.push_back(rejection.id);
  const std::optional<Json> stored = stored_parameters(request.out);
  if (stored && stored->value("command", "") == "verify")
    beginning = {stored->at("seed"), stored->value("lifts", std::vector<std::string>()),
                 stored->value("batched", false)};
  beginning.seed = request.seed.value_or(beginning.seed);
  return beginning;
}

Json verify_parameters(const verify::Options& options,
                       const std::vector<CertificateSource>& sources,
                       const std::vector<std::string>& lifts) {
  std::set<std::string> hashes;
  for (const CertificateSource& source : sources) hashes.insert(source.hash);
  Json json{{"command", "verify"},
            {"certificates", hashes},
            {"seed", options.seed},
            {"sample", options.sample},
            {"sample_sets", options.sample_sets},
            {"shard", options.shard.index},
            {"shards", options.shard.count}};
  if (!lifts.empty()) json["lifts"] = lifts;
  if (options.batched) json["batched"] = true;
  return json;
}

// Refuses a certificate that is too large for the memory, before any work is done or any file
// written. One that is to be rejected anyway is left for its turn.
void require_memory_to_verify(const CertificateSource& source) {
  try {
    verify::require_memory_for(verify::read_claims(source.text));
  } catch (const Error& error) {
    if (error.code() == Exit::not_decided) return;
    try {
      verify::check_without_ranks(source.text);
    } catch (const Error&) {
      return;
    }
    throw;
  }
}

class Verifying {
 public:
  Verifying(const VerifyRequest& request, Scheduler& scheduler, const VerdictReceiver& receiver)
      : request_(request), scheduler_(scheduler), receiver_(receiver) {}

  Exit run() {
    const std::vector<RunLocation> runs = find_runs(request_.paths);
    for (const RunLocation& run : runs)
      std::ranges::move(rejections_in(run.directory), std::back_inserter(rejections_));
    const Beginning beginning = beginning_of(request_, rejections_);
    const verify::Options options{beginning.seed, request_.sample, request_.sample_sets,
                                  request_.shard, beginning.batched};
    const std::vector<CertificateSource> sources = gather(runs);
    if (request_.out) {
      if (code_ != Exit::done) return code_;
      directory_.emplace(
          *request_.out,
          RunDescription{verify_parameters(options, sources, beginning.lifts), "", 3});
    }
    for (const CertificateSource& source : sources)
      check(source, {source.hash, {}, options, {}, beginning.lifts});
    std::ranges::sort(passed_, {}, &VerificationRecord::sha256);
    if (directory_ && passed_.size() == sources.size())
      directory_->publish(record_file, records_text(passed_));
    return write_failed_ ? Exit::failure : code_;
  }

 private:
  std::vector<CertificateSource> gather(const std::vector<RunLocation>& runs) {
    GatheredCertificates found = gather_certificates(runs);
    for (const Job& job : found.incomplete) receiver_.incomplete(job);
    code_ = found.code == Exit::done && !found.incomplete.empty() ? Exit::incomplete : found.code;
    if (found.sources.empty() && code_ == Exit::done)
      fail(Exit::bad_input, "there is no run of prove in these directories");
    std::ranges::for_each(found.sources, require_memory_to_verify);
    return std::move(found.sources);
  }

  // A wrong table rejects only the copy that it lies beside.
  Copies with_right_tables(const CertificateSource& source, const verify::Claims& claims) {
    Copies right;
    std::size_t left = source.copies.size();
    for (const CertificateSource::Copy& copy : source.copies) {
      --left;
      CertificateSource::Copy judged = copy;
      try {
        for (const fs::path& place : copy.directories) {
          judged.directories = {place};
          check_table_in(place, claims);
        }
        right.push_back(copy);
      } catch (const Error& error) {
        if (error.code() != Exit::not_decided) throw;
        if (copy.directories.size() > 1) judged.name += ", in " + judged.directories[0].string();
        reject(source, {judged}, error.what(), right.empty() && left == 0);
      }
    }
    return right;
  }

  void check(const CertificateSource& source, VerificationRecord record) {
    Copies copies = source.copies;
    try {
      if (!source.damage.empty()) verify::reject("it is {}", source.damage);
      const verify::Claims claims = verify::check_without_ranks(source.text);
      copies = with_right_tables(source, claims);
      if (copies.empty()) return;
      record.theorem = theorem_of(claims);
      record.summary = verify::check_ranks(claims, record.options, source.hash.substr(0, 16),
                                           runner_for(scheduler_, directory_));
    } catch (const Error& error) {
      if (error.code() != Exit::not_decided) throw;
      return reject(source, copies, error.what(), true);
    }
    const bool whole = !record.sampled() && record.options.shard.count == 1;
    for (const Rejection& rejection : rejections_) {
      if (rejection.sha256 != source.hash) continue;
      if (!whole) {
        note("this certificate was rejected before, and only a full verification lifts that");
        break;
      }
      if (std::ranges::count(record.lifts, rejection.id) > 0) continue;
      code_ = Exit::not_decided;
      return receiver_.rejected(copies.front().name, source.hash,
                                "it was rejected after this run began: verify it with a new --out");
    }
    receiver_.passed(record);
    if (whole)
      write_in(homes_of(copies), [&](const fs::path& place) { leave_record(place, record); });
    passed_.push_back(std::move(record));
  }

  // Where records are left. A shard's part is no certificate, and says nothing about the whole.
  static std::vector<fs::path> homes_of(const Copies& copies) {
    std::vector<fs::path> homes;
    for (const CertificateSource::Copy& copy : copies) {
      if (!copy.name.ends_with(run_files::part)) homes.push_back(copy.directories.front());
    }
    return homes;
  }

  // The rejection is written before it is printed, since a closed pipe ends the process. One in
  // --out would count against every copy, so it is left there only if none has passed.
  void reject(const CertificateSource& source, const Copies& copies, const std::string& reason,
              bool none_is_left) {
    code_ = Exit::not_decided;
    std::vector<fs::path> places = homes_of(copies);
    if (directory_ && none_is_left) places.emplace_back(*request_.out);
    const Rejection rejection = new_rejection(source.hash, reason);
    write_in(places, [&](const fs::path& place) { leave_rejection(place, rejection); });
    for (const CertificateSource::Copy& copy : copies)
      receiver_.rejected(copy.name, source.hash, reason);
  }

  // A failed write costs no verdict, neither this one nor those to come.
  void write_in(const std::vector<fs::path>& places,
                const std::function<void(const fs::path&)>& write) {
    for (const fs::path& place : places) {
      try {
        write(place);
      } catch (const Error& error) {
        note(error.what());
        write_failed_ = true;
      }
    }
  }

  const VerifyRequest& request_;
  Scheduler& scheduler_;
  const VerdictReceiver& receiver_;
  std::vector<Rejection> rejections_;
  std::optional<RunDirectory> directory_;
  std::vector<VerificationRecord> passed_;
  Exit code_ = Exit::done;
  bool write_failed_ = false;
};

}  // namespace

Exit verify_runs(const VerifyRequest& request, Scheduler& scheduler,
                 const VerdictReceiver& receiver) {
  return Verifying(request, scheduler, receiver).run();
}

}  // namespace hirz
