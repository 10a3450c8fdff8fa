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
  CertificateSource::Copy copy{fmt::format("the {} shards for m = {}", job.shards, job.m),
                               {job.directories.front()}};
  for (const ProofCopy& shard : job.copies) {
    if (shard.directory != job.directories.front()) copy.directories.push_back(shard.directory);
  }
  return copy;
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
    if (run.certificate.empty()) {
      others.push_back(run);
    } else if (access(run.certificate.c_str(), R_OK) != 0) {
      pass_over({Exit::bad_input, printable(run.certificate.string()) + " may not be read"});
    } else {
      FileText text = read_file_or_remains(run.certificate);
      require_memory_for_json(text.bytes, run.certificate.string());
      add_copy(found.sources, std::move(text), {run.certificate.string(), {run.directory}});
    }
  }
  for (Job& job : collect_jobs(others, pass_over)) {
    if (!job.proof) {
      note(fmt::format("{} has no certificate to verify: only prove makes one", job_title(job)));
    } else if (job.complete()) {
      add_copy(found.sources, {job.certificate_text}, copy_in_shards(job));
    } else {
      found.incomplete.push_back(std::move(job));
    }
  }
  return found;
}

}  // namespace hirz
