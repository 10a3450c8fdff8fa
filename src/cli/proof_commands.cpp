// What reads proofs: report and hints.
#include <fmt/format.h>

#include "base/join.hpp"
#include "base/limits.hpp"
#include "base/stored_json.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "report/runs/formats.hpp"
#include "report/runs/text.hpp"
#include "report/runs/verdict.hpp"
#include "runs/finishing.hpp"
#include "runs/judging.hpp"
#include "runs/planners.hpp"
#include "theorem/certificate_file.hpp"

namespace hirz {
namespace {

Certificate certificate_for_hints(const Arguments& arguments, Context& context,
                                  const Theorem& theorem) {
  const int m = theorem.m();
  Certificate certificate;
  if (arguments.has("--certificate")) {
    read_stored(arguments.text("--certificate"),
                [&](const Json& json) { certificate = certificate_from_json(json); });
    if (certificate.theorem != theorem || certificate.claims.empty())
      fail(Exit::bad_input, "{} is not a proof for m = {} {} by the periodic plan",
           printable(arguments.text("--certificate")), m, theorem.wording().place);
  } else {
    const ProofOptions options{theorem, arguments.seed()};
    const std::unique_ptr<Planner> planner = make_planner(options, {});
    context.scheduler.run(*planner);
    certificate = certificate_of_lists(empty_certificate(options), planner->take_lists());
  }
  if (certificate.verdict() != "proved")
    fail(Exit::not_decided, "m = {} is not proved, so it has no hints", m);
  require_consistent(certificate, certificate_text(certificate));
  return certificate;
}

Exit run_hints(const Arguments& arguments, Context& context) {
  const Theorem kind = arguments.theorem(0);
  const Theorem theorem = kind.with_m(
      arguments.integer("M", 2, std::min(kind.names().largest_m, limits::hints_multiplicity)));
  if (!theorem.hints_need_certificate() && arguments.has("--certificate"))
    fail(Exit::bad_input, "the hints for the theorem {} come from no certificate",
         theorem.wording().place);
  theorem.require_memory();
  std::optional<Certificate> proof;
  if (theorem.hints_need_certificate()) proof = certificate_for_hints(arguments, context, theorem);
  const Json hints = theorem.hints(proof ? &*proof : nullptr, arguments.seed());
  context.out.write(arguments.json() ? json_text(hints) + '\n' : stored_text(hints));
  return Exit::done;
}

std::vector<std::string_view> format_names() {
  std::vector<std::string_view> names;
  for (const ReportFormat& format : report_formats()) names.push_back(format.name);
  return names;
}

Exit run_report(const Arguments& arguments, Context& context) {
  const auto format =
      std::ranges::find(report_formats(), arguments.format(format_names()), &ReportFormat::name);
  const std::vector<Job> jobs = checked_jobs(find_runs(arguments.words.at("DIR")));
  for (const Job& job : jobs) {
    if (format->shows_verdict) continue;
    note(verdict_line(job));
    if (job.claims_proof() && (!job.verified() || job.objects_to_coq())) note(statement_line(job));
    for (const std::string& line : gap_lines(job)) note(line);
  }
  context.out.write(format->name == "text" ? render_text(jobs, context.length)
                                           : format->render(jobs));
  context.out.flush();
  const bool required =
      arguments.has("--require-verified") && std::ranges::none_of(jobs, &Job::rejected);
  Exit code = exit_code(jobs);
  for (const Job& job : jobs) {
    if (required && (!job.verified() || !job.unverified_copies.empty())) code = Exit::incomplete;
    if (required && !job.verified())
      note(fmt::format("--require-verified: {} has no record of a full verification",
                       job_title(job)));
    for (const std::filesystem::path& copy : job.unverified_copies) {
      if (job.verified())
        note(fmt::format("{} is verified, but no record names the other certificate for it in {}",
                         job_title(job), printable(copy.string())));
    }
  }
  return code;
}

}  // namespace

void add_proof_commands(std::vector<Command>& table) {
  table.insert(
      table.end(),
      {prove_command(),
       verify_command(),
       {"report",
        {"DIR..."},
        {{"--format", "F", fmt::format("One of {}", join(format_names(), ", "))},
         {"--require-verified", "", "Exit 3 unless every run has a record of a full verification"}},
        "Add up runs and shards, finished or not",
        "report runs --format csv",
        InBatch::never,
        run_report},
       {"hints",
        {"M"},
        {{"--plane", "", "For the theorem in the plane"},
         {"--mixed", "", "For the theorem on all multiplicities up to M"},
         {"--certificate", "FILE",
          "Take the claims from this proof on surfaces, not from a new one"}},
        "Propose hints to the checker in Coq, as JSON",
        "hints 43 --plane",
        InBatch::never,
        run_hints}});
}

}  // namespace hirz
