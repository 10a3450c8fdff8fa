// The whole theorem: prove, verify and report.
#include <fmt/ranges.h>

#include <random>
#include <set>

#include "cli/command.hpp"
#include "common/limits.hpp"
#include "common/text.hpp"
#include "proof/planner.hpp"
#include "report/formats.hpp"
#include "report/verdict.hpp"
#include "store/parameters.hpp"
#include "verify/verifier.hpp"

namespace hirz {
namespace {

// No "proved" is printed before the verifier's own code has checked the coverage and the witnesses.
void require_consistent(const Certificate& certificate, Exit otherwise) {
  if (certificate.verdict() != "proved") return;
  try {
    verify::check_without_ranks(certificate_text(certificate));
  } catch (const Error& error) {
    fail(otherwise, "the certificate for m = {} is REJECTED: {}", certificate.m, error.what());
  }
}

Exit run_prove(const Arguments& arguments, Context& context) {
  const ProofOptions options{
      arguments.integer("M", 2, limits::tails_multiplicity), arguments.seed(),
      arguments.integer_or(ProofOptions().search_limit, "--search-limit", 1, limits::tries),
      arguments.method()};
  const Shard shard = arguments.shard();
  if (shard.count > 1 && !arguments.has("--out"))
    fail(Exit::bad_input, "--shard needs --out DIR, a directory of its own");
  Planner planner(options, shard);
  planner.require_memory_for_tasks();
  std::optional<RunDirectory> directory;
  if (arguments.has("--out"))
    directory.emplace(arguments.text("--out"),
                      RunDescription{prove_parameters(options, shard), ""});
  directory ? directory->run(context.scheduler, planner) : context.scheduler.run(planner);

  const Certificate certificate = planner.certificate();
  require_consistent(certificate, Exit::failure);
  if (directory) {
    directory->publish(shard.count > 1 ? run_files::part : run_files::certificate,
                       certificate_text(certificate));
  } else if (!arguments.has("--quiet")) {
    note("no certificate is kept without --out DIR");
  }
  if (arguments.json()) {
    context.out.line(proof_summary(certificate).dump());
  } else {
    context.out.write(special_table(certificate));
    for (const std::string& line : gap_lines(certificate)) context.out.line(line);
    context.out.line(verdict_line(certificate));
  }
  return certificate.has_gaps() ? Exit::not_decided : Exit::done;
}

void print_verdict(const Arguments& arguments, Context& context, const std::string& line,
                   Json json) {
  json["summary"] = line;
  context.out.line(arguments.json() ? json.dump(-1, ' ', false, Json::error_handler_t::replace)
                                    : line);
  context.out.flush();
}

Exit verify_one(const Arguments& arguments, Context& context, const verify::Options& options,
                const std::string& source, const std::string& text) {
  verify::Summary done;
  try {
    done = verify::check_certificate(text, options, context.scheduler);
  } catch (const Error& error) {
    if (error.code() != Exit::not_decided) throw;
    print_verdict(arguments, context,
                  fmt::format("REJECTED: {}: {}", printable(source), error.what()),
                  {{"verdict", "rejected"}, {"reason", error.what()}});
    return Exit::not_decided;
  }
  const bool sampled = options.sample > 0 || options.sample_sets > 0;
  const std::string work =
      fmt::format("{} diagrams in {} of {} sets, and {} finite cases", done.diagrams,
                  done.sets_checked, done.sets, done.finite_cases);
  const std::string line =
      sampled ? fmt::format(
                    "SAMPLE PASSED: m = {}: this is a sample, not a full verification. The "
                    "coverage and the witnesses of {} special systems hold; "
                    "ranks were recomputed for {} (seed {}).",
                    done.m, done.special, work, options.seed)
              : fmt::format(
                    "VERIFIED: m = {}: for b >= {}, exactly the {} listed systems are special, "
                    "with the listed dimensions. Recomputed in full: {}. "
                    "The strip b <= {} is outside this proof.",
                    done.m, done.m + 2, done.special, work, done.m + 1);
  print_verdict(arguments, context, line,
                {{"verdict", sampled ? "sample-passed" : "verified"},
                 {"m", done.m},
                 {"special_count", done.special},
                 {"sets", done.sets},
                 {"sets_checked", done.sets_checked},
                 {"diagrams", done.diagrams},
                 {"finite_cases", done.finite_cases},
                 {"seed", options.seed}});
  return Exit::done;
}

Exit run_verify(const Arguments& arguments, Context& context) {
  constexpr int most_sampled = 1'000'000;
  const verify::Options options{arguments.has("--seed") ? arguments.seed() : std::random_device()(),
                                arguments.integer_or(0, "--sample", 1, most_sampled),
                                arguments.integer_or(0, "--sample-sets", 1, most_sampled)};
  // A whole certificate goes to the verifier byte for byte; only shards pass through our reader.
  std::vector<std::pair<std::string, std::string>> certificates;
  std::vector<RunLocation> others;
  for (const RunLocation& run : find_runs(arguments.words.at("DIR"))) {
    run.certificate.empty()
        ? others.push_back(run)
        : certificates.push_back({run.certificate.string(), read_file(run.certificate)});
  }
  Exit code = Exit::done;
  for (const Job& job : collect_jobs(others)) {
    if (!job.proof) {
      note(fmt::format("{} has no certificate to verify: only prove makes one", job_title(job)));
    } else if (job.complete()) {
      certificates.emplace_back(fmt::format("the {} shards for m = {}", job.shards, job.m),
                                certificate_text(*job.proof));
    } else {
      for (const std::string& line : gap_lines(job)) note(line);
      print_verdict(arguments, context, verdict_line(job),
                    {{"verdict", "incomplete"}, {"m", job.m}});
      code = Exit::incomplete;
    }
  }
  if (certificates.empty() && code == Exit::done)
    fail(Exit::bad_input, "there is no run of prove in these directories");
  std::set<std::string> seen;
  for (const auto& [source, text] : certificates) {
    if (seen.insert(text).second &&
        verify_one(arguments, context, options, source, text) != Exit::done)
      code = Exit::not_decided;
  }
  return code;
}

std::string format_names() {
  std::vector<std::string_view> names;
  for (const ReportFormat& format : report_formats()) names.push_back(format.name);
  return fmt::format("{}", fmt::join(names, ", "));
}

Exit run_report(const Arguments& arguments, Context& context) {
  std::string name = arguments.json() ? "json" : "text";
  if (arguments.has("--format")) name = arguments.text("--format");
  const auto format = std::ranges::find(report_formats(), name, &ReportFormat::name);
  if (format == report_formats().end())
    fail(Exit::bad_input, "--format is '{}', but it must be one of {}", printable(name),
         format_names());
  const std::vector<Job> jobs = collect_jobs(find_runs(arguments.words.at("DIR")));
  for (const Job& job : jobs) {
    if (job.proof && job.complete()) require_consistent(*job.proof, Exit::not_decided);
    if (format->shows_verdict || (job.complete() && !job.has_gaps())) continue;
    for (const std::string& line : gap_lines(job)) note(line);
    note(verdict_line(job));
  }
  context.out.write(format->render(jobs));
  return exit_code(jobs);
}

}  // namespace

void add_proof_commands(std::vector<Command>& table) {
  std::vector<Option> prove_options = run_options();
  prove_options.push_back(
      {"--search-limit", "N", "Give up a parameter search after N tries (default 40)"});
  table.insert(
      table.end(),
      {{"prove",
        {"M"},
        prove_options,
        "Settle every L_n(a,b; M^r) with b >= M+2",
        "prove 6 --out runs/m6",
        InBatch::never,
        run_prove},
       {"verify",
        {"DIR..."},
        {{"--sample", "K", "Recompute only K random diagrams of each set"},
         {"--sample-sets", "S", "Recompute only S random sets of each of the seven families"}},
        "Check certificates with independent code",
        "verify runs/m6",
        InBatch::never,
        run_verify},
       {"report",
        {"DIR..."},
        {{"--format", "F", "One of " + format_names()}},
        "Add up runs and shards, finished or not",
        "report runs --format csv",
        InBatch::never,
        run_report}});
}

}  // namespace hirz
