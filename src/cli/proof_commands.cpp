// The whole theorem: prove and report.
#include <fmt/ranges.h>

#include "cli/command.hpp"
#include "common/limits.hpp"
#include "common/text.hpp"
#include "hints/hints.hpp"
#include "plan/choice.hpp"
#include "report/formats.hpp"
#include "report/verdict.hpp"

namespace hirz {
namespace {

// No "proved" is printed before the verifier's own code has checked the coverage and the witnesses.
void require_consistent(const Certificate& certificate, const std::string& text) {
  if (certificate.verdict() != "proved") return;
  try {
    verify::check_without_ranks(text);
  } catch (const Error& error) {
    fail(Exit::failure, "the certificate for m = {} is REJECTED: {}", certificate.m, error.what());
  }
}

// A run that exists keeps the plan that it began with.
Plan plan_of(const Arguments& arguments) {
  const std::optional<Json> stored = stored_parameters(arguments);
  const bool resumes = stored && stored->value("command", "") == "prove";
  const std::string kept = resumes && !stored->contains("plan") ? "paper" : "periodic";
  const std::string name = arguments.has("--plan") ? arguments.text("--plan") : kept;
  if (name != "paper" && name != "periodic")
    fail(Exit::bad_input, "--plan is '{}', but it must be periodic or paper", printable(name));
  if (resumes && name != kept) {
    fail(Exit::bad_input,
         "{} holds a run with other parameters: resume it with --plan {}, or use another directory",
         arguments.text("--out"), kept);
  }
  if (name == "paper" && arguments.has("--plane"))
    fail(Exit::bad_input, "--plane needs the periodic plan, not the paper's");
  return name == "paper" ? Plan::paper : Plan::periodic;
}

Exit run_prove(const Arguments& arguments, Context& context) {
  const Plan plan = plan_of(arguments);
  const ProofOptions options{
      arguments.integer(
          "M", 2, plan == Plan::paper ? limits::tails_multiplicity : limits::proof_multiplicity),
      arguments.seed(),
      arguments.integer_or(ProofOptions().search_limit, "--search-limit", 1, limits::tries),
      arguments.method(),
      plan,
      arguments.has("--plane")};
  const Shard shard = arguments.stored_shard();
  require_memory_for_plan(options, shard);
  const std::unique_ptr<Planner> planner = make_planner(options, shard);
  std::optional<RunDirectory> directory;
  if (arguments.has("--out")) {
    directory.emplace(arguments.text("--out"), RunDescription{prove_parameters(options, shard), "",
                                                              plan == Plan::paper ? 1 : 2});
  }
  runner_for(context, directory)(*planner);

  const Certificate certificate = planner->certificate();
  const std::string text = certificate_text(certificate);
  require_consistent(certificate, text);
  if (directory) {
    directory->publish(shard.count > 1 ? run_files::part : run_files::certificate, text);
  } else if (!arguments.has("--quiet")) {
    note("no certificate is kept without --out DIR");
  }
  if (arguments.json()) {
    context.out.line(proof_summary(certificate).dump());
  } else {
    context.out.write(proof_text(certificate, context.length));
  }
  return certificate.has_gaps() ? Exit::not_decided : Exit::done;
}

Certificate certificate_for_hints(const Arguments& arguments, Context& context, int m) {
  Certificate certificate;
  if (arguments.has("--certificate")) {
    read_stored(arguments.text("--certificate"),
                [&](const Json& json) { certificate = certificate_from_json(json); });
    if (certificate.m != m || certificate.plane || certificate.claims.empty())
      fail(Exit::bad_input, "{} is not a proof for m = {} on surfaces by the periodic plan",
           printable(arguments.text("--certificate")), m);
  } else {
    const std::unique_ptr<Planner> planner = make_planner({.m = m, .seed = arguments.seed()}, {});
    context.scheduler.run(*planner);
    certificate = planner->certificate();
  }
  if (certificate.verdict() != "proved")
    fail(Exit::not_decided, "m = {} is not proved, so it has no hints", m);
  require_consistent(certificate, certificate_text(certificate));
  return certificate;
}

Exit run_hints(const Arguments& arguments, Context& context) {
  const int m = arguments.integer("M", 2, limits::proof_multiplicity);
  const bool plane = arguments.has("--plane");
  if (plane && arguments.has("--certificate"))
    fail(Exit::bad_input, "the hints for the plane come from no certificate");
  require_memory_for_plan({.m = m, .plane = plane}, {});
  context.out.write(stored_text(
      plane ? plane_hints(m, arguments.seed())
            : surface_hints(certificate_for_hints(arguments, context, m), arguments.seed())));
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
    if (job.claims_proof() && (!job.verified() || !job.coq.doubt.empty()))
      note(statement_line(job));
    for (const std::string& line : gap_lines(job)) note(line);
  }
  context.out.write(format->name == "text" ? render_text(jobs, context.length)
                                           : format->render(jobs));
  if (!arguments.has("--require-verified") || std::ranges::all_of(jobs, &Job::verified) ||
      std::ranges::any_of(jobs, &Job::rejected))
    return exit_code(jobs);
  context.out.flush();
  note(fmt::format("--require-verified: {} has no record of a full verification",
                   job_title(*std::ranges::find_if_not(jobs, &Job::verified))));
  return Exit::incomplete;
}

}  // namespace

void add_proof_commands(std::vector<Command>& table) {
  std::vector<Option> prove_options = run_options();
  prove_options.insert(
      prove_options.begin(),
      {{"--plane", "", "Settle every L(d; M^r) in the plane instead"},
       {"--plan", "NAME",
        "periodic (default), or paper: the paper's proof, which triples in cost with each M"}});
  prove_options.push_back(
      {"--search-limit", "N", "Give up a parameter search after N tries (default 40)"});
  table.insert(
      table.end(),
      {{"prove",
        {"M"},
        prove_options,
        "Settle every L_n(a,b; M^r), or every L(d; M^r)",
        "prove 6 --out runs/m6",
        InBatch::never,
        run_prove},
       verify_command(),
       {"report",
        {"DIR..."},
        {{"--format", "F", fmt::format("One of {}", fmt::join(format_names(), ", "))},
         {"--require-verified", "", "Exit 3 unless every run has a record of a full verification"}},
        "Add up runs and shards, finished or not",
        "report runs --format csv",
        InBatch::never,
        run_report},
       {"hints",
        {"M"},
        {{"--plane", "", "For the theorem in the plane"},
         {"--certificate", "FILE",
          "Take the claims from this proof on surfaces, not from a new one"}},
        "Propose hints to the checker in Coq, as JSON",
        "hints 43 --plane",
        InBatch::never,
        run_hints}});
}

}  // namespace hirz
