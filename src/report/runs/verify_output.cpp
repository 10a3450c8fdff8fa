// What does not fit the verdict line goes above it on a terminal, and otherwise to standard error.
#include "report/runs/verify_output.hpp"

#include "base/stored_json.hpp"
#include "base/text.hpp"
#include "report/runs/verdict.hpp"

namespace hirz {
namespace {

// `above` is what the line has no room for.
void print_verdict(const VerdictOutput& to, const std::string& line, Json json,
                   const std::string& above = "") {
  json["summary"] = line;
  if (!to.json && to.length == Length::brief) {
    to.out.write(paragraph(above, to.length));
  } else if (!to.json && !above.empty() && (!to.quiet || json.contains("reason"))) {
    note(above);
  }
  to.out.line(to.json ? json_text(json) : line);
  to.out.flush();
}

}  // namespace

void print_incomplete(const VerdictOutput& to, const Job& job) {
  for (const std::string& line : gap_lines(job)) note(line);
  print_verdict(to, verdict_line(job), {{"verdict", "incomplete"}, {"m", job.m}});
}

void print_rejected(const VerdictOutput& to, const std::string& name, const std::string& hash,
                    const std::string& reason) {
  constexpr std::size_t longest = 160;
  const std::string whole = fmt::format("{}: {}", printable(name), reason);
  const std::string full = "REJECTED: " + whole;
  std::string line = full;
  if (full.size() > longest) {
    // The line is cut between two words of the reason, if the name leaves room for some.
    const std::size_t cut = full.rfind(' ', longest - std::size(" ..."));
    line = cut > full.size() - reason.size() ? full.substr(0, cut) + " ..."
                                             : fmt::format(
                                                   "REJECTED: the certificate with the SHA-256 {} "
                                                   "has failed a check, and proves nothing.",
                                                   hash.substr(0, 12));
  }
  print_verdict(to, line, {{"verdict", "rejected"}, {"reason", reason}, {"source", name}},
                line == full ? "" : whole);
}

void print_passed(const VerdictOutput& to, const VerificationRecord& record) {
  const verify::Summary& done = record.summary;
  const Theorem& theorem = record.theorem;
  const Shard shard = record.options.shard;
  const bool mixed = theorem.is<MixedTheorem>();
  const std::string work =
      mixed ? counted(done.diagrams, "case")
            : fmt::format("{} diagrams in {} of {} sets, and {} finite cases", done.diagrams,
                          done.sets_checked, done.sets, done.finite_cases);
  std::string verdict = "verified";
  std::string line =
      fmt::format("VERIFIED: m = {}: {}.", theorem.m(), theorem.headline(done.special));
  std::string above = fmt::format("{} Recomputed in full: {}.",
                                  typeset(theorem.statement(done.special), Markup::plain), work);
  if (shard.count > 1) {
    verdict = "part";
    above = fmt::format("Recomputed: {}.", work);
    line = fmt::format(
        "PART: shard {}/{} for m = {} has passed. It verifies nothing alone: run hirz report on "
        "the certificate and all {} directories.",
        shard.index, shard.count, theorem.m(), shard.count);
  } else if (record.sampled()) {
    verdict = "sample-passed";
    above =
        fmt::format("{}; ranks were recomputed for {}.",
                    mixed ? std::string(theorem.wording().cheap_checks)
                          : fmt::format("The coverage and the witnesses of {} special systems hold",
                                        done.special),
                    work);
    line = fmt::format(
        "SAMPLE PASSED: m = {}{}: this is a sample, not a full verification (seed {}).",
        theorem.m(),
        theorem.is<SurfaceTheorem>() ? "" : fmt::format(", {}", theorem.wording().place),
        record.options.seed);
  }
  Json json{{"verdict", verdict}, {"m", theorem.m()}};
  json.update(theorem.keys());
  if (mixed) json["cases"] = done.diagrams;
  json.update({{"special_count", done.special},
               {"sets", done.sets},
               {"sets_checked", done.sets_checked},
               {"diagrams", done.diagrams},
               {"finite_cases", done.finite_cases},
               {"seed", record.options.seed},
               {"sha256", record.sha256},
               {"statement", above},
               {"scope", theorem_text(theorem)}});
  print_verdict(to, line, std::move(json), above);
}

}  // namespace hirz
