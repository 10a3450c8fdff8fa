// The tables come first, and the verdict lines last.
#include "report/runs/text.hpp"

#include "base/clock.hpp"
#include "report/runs/formats.hpp"
#include "report/runs/verdict.hpp"

namespace hirz {
namespace {

std::string special_table(const Certificate& certificate, Length length) {
  constexpr std::size_t brief_rows = 8;
  constexpr std::string_view row = "{:<26}{:>6}{:>6}\n";
  const std::size_t count = certificate.special.size();
  if (count == 0) return "";
  const std::size_t shown = length == Length::brief ? std::min(count, brief_rows) : count;
  std::string text = fmt::format(row, "special system", "edim", "dim");
  for (const Finding& finding : std::span(certificate.special).first(shown)) {
    text += fmt::format(row, certificate.theorem.system_name(finding), finding.edim, finding.lower);
  }
  if (shown == count) return text;
  return text + fmt::format("... and {} more, of {}. For all of them, add '| less' or '> FILE'.\n",
                            count - shown, count);
}

}  // namespace

std::string proof_text(const Certificate& certificate, Length length) {
  std::string text = special_table(certificate, length);
  if (certificate.verdict() == "proved" && length == Length::whole)
    text += paragraph(typeset(certificate.theorem.wording().formula, Markup::plain), length);
  for (const std::string& line : gap_lines(certificate)) text += line + '\n';
  if (length == Length::brief && !text.empty()) text += '\n';
  return text + paragraph(statement_line(certificate), length) + verdict_line(certificate) + '\n';
}

std::string render_text(const std::vector<Job>& jobs, Length length) {
  std::string text = paragraph(opening_warning(jobs), length);
  for (const Job& job : jobs) {
    double seconds = 0;
    for (const auto& [kind, spent] : job.timing) seconds += spent;
    text +=
        fmt::format("== {}{}\n", job_title(job),
                    seconds > 0 ? fmt::format(" ({} of one core)", format_duration(seconds)) : "");
    text += job.proof ? special_table(*job.proof, length) + search_table(job.proof->search)
                      : round_lines(job.ch);
    for (const std::string& line : gap_lines(job)) text += line + '\n';
    text += paragraph(statement_line(job), length) + '\n';
  }
  for (const std::string& words : theorem_paragraphs(jobs))
    text += paragraph(typeset(words, Markup::plain), length) + '\n';
  for (const Job& job : jobs) text += verdict_line(job) + '\n';
  return text;
}

}  // namespace hirz
