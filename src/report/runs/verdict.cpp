// A line claims a level only if the job has the evidence for it.
#include "report/runs/verdict.hpp"

#include <algorithm>

#include "base/join.hpp"
#include "base/text.hpp"

namespace hirz {
namespace {

std::string part_line(int m, Shard shard, std::string_view found) {
  return fmt::format(
      "PART: shard {}/{} for `m = {}` is finished ({}). It is only a part and proves nothing "
      "alone: run hirz report on all {} directories.",
      shard.index, shard.count, m, found, shard.count);
}

std::string verdict_sentence(const Certificate& certificate) {
  const int m = certificate.m();
  const bool searched = certificate.plan == Plan::search;
  const std::string found = searched ? counted(certificate.search.cases(), "case")
                                     : counted(certificate.special.size(), "special system");
  if (certificate.has_gaps() && searched) {
    return fmt::format(
        "NOT DECIDED: `m = {}`: the theorem is not proved. Undecided systems: {}; open cases: {}.",
        m, certificate.undecided_count(), certificate.search.open_cases.size());
  }
  if (certificate.has_gaps()) {
    return fmt::format(
        "NOT DECIDED: `m = {}`: the theorem is not proved. Undecided systems: {}; searches that "
        "did not end: {}. Found so far: {}.",
        m, certificate.undecided.size(), certificate.open_searches.size(), found);
  }
  if (certificate.shard.count > 1) return part_line(m, certificate.shard, found);
  return fmt::format("PROVED: `m = {}`: {}.", m,
                     certificate.theorem.headline(certificate.special.size()));
}

std::string verdict_sentence(const ChResult& result, int m, Shard shard,
                             std::string_view ok = "OK") {
  const std::string diagrams = counted(result.diagrams(), "diagram");
  if (!result.undecided.empty()) {
    return fmt::format("NOT DECIDED: {} of {} could not be proved good for `m = {}`{}.",
                       result.undecided.size(), diagrams, m,
                       shard.count > 1 ? fmt::format(", in shard {}/{}, which is only a part",
                                                     shard.index, shard.count)
                                       : "");
  }
  if (shard.count > 1) return part_line(m, shard, diagrams + ", all good");
  return fmt::format("{}: `L(D;{}^r)` is non-special for every `r` and every `D` in the set ({}).",
                     ok, m, diagrams);
}

}  // namespace

std::string verdict_line(const Certificate& certificate, Markup markup) {
  return typeset(verdict_sentence(certificate), markup);
}

std::string verdict_line(const ChResult& result, int m, Shard shard, Markup markup) {
  return typeset(verdict_sentence(result, m, shard), markup);
}

std::string statement_line(const Certificate& certificate, Markup markup) {
  if (certificate.verdict() != "proved") return "";
  return typeset(certificate.theorem.statement(certificate.special.size()), markup);
}

Level level_of(const Job& job) {
  if (!job.claims_proof()) return {};
  // Coq's theorem leaves out some systems, and for those only the verifier has checked anything.
  if (job.coq.accepted && job.verified()) {
    return {"checked-by-coq",
            job.coq_strip.accepted ? "checked by Coq" : job.proof->theorem.wording().coq_level};
  }
  return job.verified() ? Level{"verified", "verified by separate code"}
                        : Level{"computed", "computed"};
}

std::string coq_line(const Job& job, Markup markup) {
  std::vector<std::string> sentences;
  if (job.coq.accepted && job.coq_strip.accepted) {
    sentences.push_back(typeset(
        "Two records say that Coq has checked this, in the strip and outside it. On `F_0`, the "
        "swap of `a` and `b` is outside the formal theorem.",
        markup));
  } else if (job.coq.accepted) {
    sentences.push_back(typeset(job.proof->theorem.wording().coq_scope, markup));
  }
  for (const auto& [check, name] : {std::pair(&job.coq, "The record of Coq"),
                                    std::pair(&job.coq_strip, "Coq's record of the strip")}) {
    if (!check->objection.empty())
      sentences.push_back(
          escape(fmt::format("{} counts for nothing: {}.", name, check->objection), markup));
    if (job.coq.accepted && !check->release.empty())
      sentences.push_back(
          escape(fmt::format("{} was made from the sources of release {}.", name, check->release),
                 markup));
  }
  return join(sentences, " ");
}

std::string statement_line(const Job& job, Markup markup) {
  if (!job.claims_proof()) return "";
  if (!job.proof) {
    return "The ranks were not verified: this is the run's own word. To check it, run ch again "
           "with --method literal.";
  }
  std::string statement =
      fmt::format("{} Level: {}.", statement_line(*job.proof, markup), level_of(job).words);
  if (const std::string coq = coq_line(job, markup); !coq.empty()) statement += ' ' + coq;
  if (job.verified()) return statement;
  const Verification& found = job.verification;
  std::string reason;
  if (found.voided) reason = " (the certificate has changed since its record was made)";
  if (found.state == Verification::State::sampled) reason = " (only a sample of them passed)";
  if (found.lacks_shards()) reason = " (" + found.gap + ")";
  return fmt::format("The ranks were not verified{}. {}, and the certificate claims this. {}",
                     escape(reason, markup), job.proof->theorem.wording().cheap_checks, statement);
}

std::string opening_warning(const std::vector<Job>& jobs) {
  const auto rejected = std::ranges::count_if(jobs, &Job::rejected);
  const auto unverified = std::ranges::count_if(
      jobs, [](const Job& job) { return job.claims_proof() && !job.verified(); });
  if (rejected > 0)
    return fmt::format("Warning: {} REJECTED, of {}.", rejected, counted(jobs.size(), "run"));
  if (unverified == 0) return "";
  return fmt::format(
      "Warning: {} NOT VERIFIED, of {}. For those, what follows is only their own claim.",
      unverified, counted(jobs.size(), "run"));
}

std::string verdict_line(const Job& job, Markup markup) {
  if (!job.complete()) {
    return typeset(
        fmt::format(
            "INCOMPLETE: `m = {}`: {} missing and {} unfinished, of {}. This is not a proof.",
            job.m, job.missing_shards.size(), job.unfinished.size(), counted(job.shards, "shard")),
        markup);
  }
  if (!job.proof) return typeset(verdict_sentence(job.ch, job.m, {}, "OK, NOT VERIFIED"), markup);
  if (job.has_gaps()) return verdict_line(*job.proof, markup);
  if (job.rejected()) {
    return typeset(
        fmt::format(
            "REJECTED: `m = {}`: the certificate {} has failed a check, and proves nothing.", job.m,
            job.proof->theorem.wording().place),
        markup);
  }
  const std::string found = job.proof->theorem.headline(job.proof->special.size());
  const std::string level =
      job.coq.accepted
          ? fmt::format("verified in full, and {}", level_of(job).words)
          : fmt::format("verified in full (SHA-256 {})", job.verification.sha256.substr(0, 12));
  return typeset(
      job.verified()
          ? fmt::format("PROVED: `m = {}`: {}; {}.", job.m, found, level)
          : fmt::format("PROVED, NOT VERIFIED: `m = {}`: it claims that {}. Run hirz verify.",
                        job.m, found),
      markup);
}

std::vector<std::string> gap_lines(const Certificate& certificate, Markup markup) {
  std::vector<std::string> lines;
  const auto name = [&](const Finding& finding) {
    return certificate.theorem.system_name(finding);
  };
  for (const Finding& finding : certificate.special) {
    if (!certificate.theorem.contradicts_conjecture(finding)) continue;
    lines.push_back(typeset(
        fmt::format("COUNTEREXAMPLE? `{}` is listed as special, but is not in the classical list.",
                    name(finding)),
        markup));
  }
  for (const Finding& finding : certificate.undecided) {
    lines.push_back(typeset(
        fmt::format(
            "NOT DECIDED: `{}` has edim `{}` and `{} <= dim <= {}`. It could be a counterexample.",
            name(finding), finding.edim, finding.lower, finding.upper),
        markup));
  }
  for (const std::string& system : certificate.search.undecided) {
    lines.push_back(
        escape(fmt::format("NOT DECIDED: {} is standard, and has not full rank at fresh "
                           "points modulo a large prime. It could be a counterexample.",
                           printable(system)),
               markup));
  }
  for (const std::string& open : certificate.search.open_cases) {
    lines.push_back(escape(
        fmt::format(
            "NOT DECIDED: the case {} fails at fresh points, and has too many layers to go on.",
            printable(open)),
        markup));
  }
  for (const std::string& search : certificate.open_searches)
    lines.push_back(escape("NOT DECIDED: " + search, markup));
  return lines;
}

std::vector<std::string> gap_lines(const Job& job, Markup markup) {
  auto lines = job.proof ? gap_lines(*job.proof, markup) : std::vector<std::string>();
  if (job.rejected())
    lines.push_back(escape(
        fmt::format("the certificate for m = {} is REJECTED: {}", job.m, job.verification.reason),
        markup));
  for (const DiagramView diagram : job.ch.undecided)
    lines.push_back("not decided: " + to_string(diagram));
  for (const int index : job.missing_shards)
    lines.push_back(fmt::format("shard {}/{} is missing", index, job.shards));
  for (const std::string& sentence : job.unfinished) lines.push_back(escape(sentence, markup));
  return lines;
}

std::vector<std::string> theorem_paragraphs(const std::vector<Job>& jobs) {
  std::vector<Theorem> theorems;
  for (const Job& job : jobs) {
    if (job.proof && !job.rejected()) theorems.push_back(job.proof->theorem);
  }
  return theorem_paragraphs(theorems);
}

}  // namespace hirz
