// A rejection is written before it is handed on, and stands until a later full verification names
// it.
#include "runs/verifying.hpp"

#include <cmath>
#include <random>
#include <set>
#include <utility>

#include "base/stored_json.hpp"
#include "base/text.hpp"
#include "runs/reading.hpp"
#include "runs/records/keeping.hpp"
#include "schedule/workload_sequence.hpp"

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

// One certificate, between its reading and its verdict.
struct Candidate {
  Copies copies;
  Reading reading;
  VerificationRecord record;
  std::unique_ptr<verify::RankCheck> ranks = {};  // none, if it is rejected without them
  std::unique_ptr<Workload> journaled = {};
  bool is_ready = true;  // for its verdict

  // The first directory of the copy whose table is wrong.
  [[nodiscard]] std::optional<fs::path> wrong_table_of(const CertificateSource::Copy& copy) const {
    for (const fs::path& place : copy.directories) {
      if (reading.wrong_tables.contains(place)) return place;
    }
    return std::nullopt;
  }
};

Json verify_parameters(const verify::Options& options, const std::vector<Candidate>& candidates,
                       const std::vector<std::string>& lifts) {
  std::set<std::string> hashes;
  for (const Candidate& candidate : candidates) hashes.insert(candidate.reading.hash);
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
    std::vector<CertificateSource> sources = gather(runs);
    // A run in --out is tied to its certificates, so it waits for all. But a finished result does
    // not wait for what was started after it.
    if (request_.out && code_ != Exit::done && !(code_ == Exit::incomplete && has_earlier_result_))
      return code_;
    for (Reading& reading : read_certificates(sources, options, scheduler_)) {
      VerificationRecord record{
          reading.hash, theorem_of(reading.plan.theorem), options, {}, beginning.lifts};
      candidates_.push_back(
          {std::move(sources[candidates_.size()].copies), std::move(reading), std::move(record)});
    }
    if (request_.out) {
      directory_.emplace(
          *request_.out,
          RunDescription{verify_parameters(options, candidates_, beginning.lifts), "", 3});
    }
    check_all();
    std::ranges::sort(passed_, {}, &VerificationRecord::sha256);
    if (directory_ && passed_.size() == sources.size())
      directory_->publish(record_file, records_text(passed_));
    return write_failed_ ? Exit::failure : code_;
  }

 private:
  std::vector<CertificateSource> gather(const std::vector<RunLocation>& runs) {
    GatheredCertificates found = gather_certificates(runs);
    for (const Job& job : found.incomplete) receiver_.incomplete(job);
    has_earlier_result_ = found.has_earlier_result;
    code_ = found.code == Exit::done && !found.incomplete.empty() ? Exit::incomplete : found.code;
    if (found.sources.empty() && code_ == Exit::done)
      fail(Exit::bad_input, "there is no run of prove in these directories");
    return std::move(found.sources);
  }

  // All certificates share the ranks, so that none waits for the last task of one. The verdicts
  // still come in their order.
  void check_all() {
    constexpr double growth = 6;  // of the time with m, for the progress display
    WorkloadSequence sequence(candidates_.size() == 1
                                  ? fmt::format("verify {}", candidates_[0].record.theorem.m())
                                  : "verify",
                              SIZE_MAX);
    for (Candidate& candidate : candidates_) {
      const auto is_wrong = [&](const auto& copy) {
        return candidate.wrong_table_of(copy).has_value();
      };
      if (!candidate.reading.complaint.empty() || std::ranges::all_of(candidate.copies, is_wrong))
        continue;
      const double weight = std::pow(candidate.record.theorem.m(), growth);
      candidate.is_ready = false;
      candidate.ranks = verify::begin_ranks(std::move(candidate.reading.plan));
      if (directory_) candidate.journaled = directory_->journaled(*candidate.ranks);
      sequence.add(directory_ ? *candidate.journaled : *candidate.ranks, weight,
                   [this, &candidate] {
                     candidate.is_ready = true;
                     judge_those_ready();
                   });
    }
    judge_those_ready();
    directory_ ? directory_->run_journaled(scheduler_, sequence) : scheduler_.run(sequence);
  }

  // A wrong table needs no ranks, and is told as soon as its certificate is the next.
  void judge_those_ready() {
    for (; judged_ < candidates_.size(); ++judged_) {
      Candidate& candidate = candidates_[judged_];
      reject_wrong_tables(candidate);
      if (!candidate.is_ready) return;
      if (!candidate.copies.empty()) judge(candidate);
    }
  }

  // A wrong table rejects only the copy that it lies beside.
  void reject_wrong_tables(Candidate& candidate) {
    std::size_t left = candidate.copies.size();
    for (CertificateSource::Copy& copy : std::exchange(candidate.copies, {})) {
      --left;
      const std::optional<fs::path> place = candidate.wrong_table_of(copy);
      if (!place) {
        candidate.copies.push_back(std::move(copy));
        continue;
      }
      if (copy.directories.size() > 1) copy.name += ", in " + place->string();
      reject(candidate.reading.hash, {{copy.name, {*place}}},
             candidate.reading.wrong_tables.at(*place), candidate.copies.empty() && left == 0);
    }
  }

  void judge(Candidate& candidate) {
    const Copies& copies = candidate.copies;
    VerificationRecord& record = candidate.record;
    try {
      if (!candidate.ranks) verify::reject("{}", candidate.reading.complaint);
      record.summary = candidate.ranks->summary();
    } catch (const Error& error) {
      if (error.code() != Exit::not_decided) throw;
      return reject(record.sha256, copies, error.what(), true);
    }
    const bool whole = !record.sampled() && record.options.shard.count == 1;
    for (const Rejection& rejection : rejections_) {
      if (rejection.sha256 != record.sha256) continue;
      if (!whole) {
        note("this certificate was rejected before, and only a full verification lifts that");
        break;
      }
      if (std::ranges::count(record.lifts, rejection.id) > 0) continue;
      code_ = Exit::not_decided;
      return receiver_.rejected(copies.front().name, record.sha256,
                                "it was rejected after this run began: verify it with a new --out");
    }
    receiver_.passed(record);
    if (whole)
      write_in(homes_of(copies), [&](const fs::path& place) { leave_record(place, record); });
    passed_.push_back(std::move(record));
  }

  // Where records are left.
  static std::vector<fs::path> homes_of(const Copies& copies) {
    std::vector<fs::path> homes;
    for (const CertificateSource::Copy& copy : copies) homes.push_back(copy.directories.front());
    return homes;
  }

  // The rejection is written before it is printed, since a closed pipe ends the process. One in
  // --out would count against every copy, so it is left there only if none has passed.
  void reject(const std::string& hash, const Copies& copies, const std::string& reason,
              bool none_is_left) {
    code_ = Exit::not_decided;
    std::vector<fs::path> places = homes_of(copies);
    if (directory_ && none_is_left) places.emplace_back(*request_.out);
    const Rejection rejection = new_rejection(hash, reason);
    write_in(places, [&](const fs::path& place) { leave_rejection(place, rejection); });
    for (const CertificateSource::Copy& copy : copies) receiver_.rejected(copy.name, hash, reason);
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
  std::vector<Candidate> candidates_;
  std::size_t judged_ = 0;
  std::vector<VerificationRecord> passed_;
  Exit code_ = Exit::done;
  bool has_earlier_result_ = false;
  bool write_failed_ = false;
};

}  // namespace

Exit verify_runs(const VerifyRequest& request, Scheduler& scheduler,
                 const VerdictReceiver& receiver) {
  return Verifying(request, scheduler, receiver).run();
}

}  // namespace hirz
