// Copies with the same bytes become one source.
#include "runs/certificate_sources.hpp"

#include <unistd.h>

#include <algorithm>

#include "base/text.hpp"

namespace hirz {
namespace {

void add_copy(std::vector<CertificateSource>& sources, FileText text,
              CertificateSource::Copy copy) {
  auto same = std::ranges::find(sources, text.bytes, &CertificateSource::text);
  if (same == sources.end()) same = sources.insert(same, {std::move(text.bytes), text.damage, {}});
  const auto place =
      std::ranges::upper_bound(same->copies, copy.name, {}, &CertificateSource::Copy::name);
  same->copies.insert(place, std::move(copy));
}

CertificateSource::Copy copy_in_shards(const Job& job) {
  CertificateSource::Copy copy{
      job.shards > 1
          ? fmt::format("the {} shards for m = {}", job.shards, job.m)
          : fmt::format("the result for m = {} in {}", job.m, job.directories.front().string()),
      {job.directories.front()}};
  for (const ProofCopy& shard : job.copies) {
    if (shard.directory != job.directories.front()) copy.directories.push_back(shard.directory);
  }
  return copy;
}

// Verifying a larger m repeats all the work of this one. A whole certificate is not among the jobs.
bool is_implied(const Job& job, const std::vector<Job>& jobs,
                const std::vector<RunLocation>& runs) {
  const auto holds_larger = [&](const RunLocation& run) {
    return job.is_kept && run.has_description && !run.certificate.empty() &&
           run.directory == job.directories.front() &&
           read_run_description(run.directory).parameters.value("m", Json()) > job.m;
  };
  return std::ranges::any_of(runs, holds_larger) ||
         std::ranges::any_of(jobs, [&](const Job& other) { return job.is_implied_by(other); });
}

}  // namespace

GatheredCertificates gather_certificates(const std::vector<RunLocation>& runs) {
  GatheredCertificates found;
  const auto pass_over = [&](const Error& error) {
    note(fmt::format("{}; that run is not verified", error.what()));
    found.code = std::max(found.code, error.code());
  };
  std::vector<RunLocation> others;
  for (const RunLocation& run : runs) {
    if (run.certificate.empty() || run.is_kept ||
        run.certificate.string().ends_with(run_files::part)) {
      others.push_back(run);
    } else if (access(run.certificate.c_str(), R_OK) != 0) {
      pass_over({Exit::bad_input, printable(run.certificate.string()) + " may not be read"});
    } else {
      FileText text = read_file_or_remains(run.certificate);
      require_memory_for_json(text.bytes, run.certificate.string());
      add_copy(found.sources, std::move(text), {run.certificate.string(), {run.directory}});
    }
  }
  const std::vector<Job> jobs = collect_jobs(others, pass_over);
  for (const Job& job : jobs) {
    if (is_implied(job, jobs, runs)) continue;
    found.has_earlier_result = found.has_earlier_result || job.is_kept;
    if (!job.proof) {
      note(fmt::format("{} has no certificate to verify: only prove makes one", job_title(job)));
    } else if (job.complete()) {
      add_copy(found.sources, {job.certificate_text}, copy_in_shards(job));
    } else {
      found.incomplete.push_back(job);
    }
  }
  return found;
}

}  // namespace hirz
