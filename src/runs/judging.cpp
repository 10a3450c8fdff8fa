// Copies with the same bytes are checked once.
#include "runs/judging.hpp"

#include <algorithm>
#include <map>

#include "base/heap.hpp"
#include "base/sha256.hpp"
#include "base/text.hpp"
#include "base/threads.hpp"
#include "runs/planners.hpp"
#include "runs/records/special_table.hpp"

namespace hirz {
namespace {

namespace fs = std::filesystem;

// What verify has rejected for its form is rejected here too, not merely unreadable.
void name_unreadable_rejected(const std::vector<RunLocation>& runs, const Evidence& evidence) {
  for (const RunLocation& run : runs) {
    if (run.certificate.empty() || run.is_kept || evidence.rejections.empty()) continue;
    const FileText text = read_file_or_remains(run.certificate);
    if (std::ranges::count(evidence.rejections, sha256(text.bytes), &Rejection::sha256) == 0)
      continue;
    try {
      if (!text.damage.empty()) verify::reject("it is {}", text.damage);
      verify::check_without_ranks(text.bytes);
    } catch (const Error& error) {
      fail(error.code(), "REJECTED: {}: {}", printable(run.certificate.string()), error.what());
    }
  }
}

// Copies with the same bytes have one verification, but each may have a table of its own.
Verification verification_of_copies(const Job& job, const std::string& text,
                                    const std::vector<fs::path>& directories,
                                    const Evidence& evidence) {
  const fs::path* judged = &directories.front();
  try {
    const std::shared_ptr<const verify::Claims> claims =
        job.claims && text == job.certificate_text
            ? job.claims
            : std::make_shared<verify::Claims>(verify::read_claims(text));
    verify::check_coverage_and_witnesses(*claims);
    for (const fs::path& directory : directories) check_table_in(*(judged = &directory), *claims);
    return verification_of(text, *claims, evidence);
  } catch (const Error& error) {
    if (error.code() != Exit::not_decided) throw;
    return {Verification::State::rejected,
            {},
            fmt::format("in {}: {}", printable(judged->string()), error.what()),
            {}};
  }
}

// The copies state one theorem, so the best evidence stands for it, unless one is rejected.
void check_job(Job& job, const Evidence& evidence) {
  if (!job.proof || !job.complete() || job.has_gaps()) return;
  std::map<std::string, std::vector<fs::path>> by_text;
  std::vector<fs::path> everywhere;
  for (const ProofCopy& copy : job.copies) {
    by_text[copy.own_text].push_back(copy.directory);
    everywhere.push_back(copy.directory);
  }
  const std::string* best_text = &job.certificate_text;
  for (const auto& [own_text, directories] : by_text) {
    const std::string& text = own_text.empty() ? job.certificate_text : own_text;
    const Verification found = verification_of_copies(job, text, directories, evidence);
    if (found.state < Verification::State::full)
      std::ranges::copy(directories, std::back_inserter(job.unverified_copies));
    if (!own_text.empty() && found.state <= job.verification.state) continue;
    job.verification = found;
    best_text = &text;
  }
  job.certificate_text = *best_text;
  if (!job.rejected()) job.coq = coq_check_of(*job.proof, everywhere);
  if (!job.rejected() && job.proof->theorem.is<SurfaceTheorem>())
    job.coq_strip = coq_check_of_strip(everywhere);
  // No format may show what a rejected certificate claims.
  if (job.rejected())
    job.proof = empty_certificate(
        {.theorem = job.proof->theorem, .seed = job.proof->seed, .plan = job.proof->plan});
}

// A theorem that both plans have proved is shown once, unless the paper's proof is rejected.
std::vector<Job> with_one_plan_each(std::vector<Job> jobs) {
  std::vector<Job> shown;
  for (Job& job : jobs) {
    const Job* paper = shown.empty() ? nullptr : &shown.back();
    if (paper != nullptr && job.proof && paper->proof && paper->proof->plan == Plan::paper &&
        paper->proof->theorem == job.proof->theorem && !paper->rejected()) {
      note(fmt::format(
          "for m = {}, {} has the paper's plan and {} the periodic plan; their special systems "
          "agree, and the periodic one is shown",
          job.m, paper->directories.front().string(), job.directories.front().string()));
      std::ranges::copy(paper->unverified_copies, std::back_inserter(job.unverified_copies));
      shown.pop_back();
    }
    shown.push_back(std::move(job));
  }
  return shown;
}

// An earlier result is shown for as long as no later one says as much, on as good evidence.
std::vector<Job> without_implied(std::vector<Job> jobs) {
  std::vector<Job> shown;
  for (auto job = jobs.begin(); job != jobs.end(); ++job) {
    const auto replaces_it = [&](const Job& later) {
      return job->is_implied_by(later) && (later.verified() || !job->verified());
    };
    if (job->rejected() || std::none_of(job + 1, jobs.end(), replaces_it))
      shown.push_back(std::move(*job));
  }
  return shown;
}

}  // namespace

std::vector<Job> checked_jobs(const std::vector<RunLocation>& runs) {
  give_each_thread_a_heap(reading_threads());
  const Evidence evidence = evidence_in(runs);
  std::vector<Job> jobs;
  try {
    jobs = collect_jobs(runs);
  } catch (const Error&) {
    name_unreadable_rejected(runs, evidence);
    throw;
  }
  if (jobs.empty())
    fail(Exit::bad_input, "these are only runs of verify: name the certificates' directories too");
  for_each_on_threads(jobs.size(), reading_threads(),
                      [&](std::size_t i) { check_job(jobs[i], evidence); });
  return with_one_plan_each(without_implied(std::move(jobs)));
}

}  // namespace hirz
