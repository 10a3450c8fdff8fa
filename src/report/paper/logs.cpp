// The four logs of the paper's programs (its section 4), as views of a certificate.
#include <fmt/format.h>

#include "base/join.hpp"
#include "geometry/cremona.hpp"
#include "paper/plan/attempts.hpp"
#include "paper/plan/region.hpp"
#include "paper/sets/batch_text.hpp"
#include "report/runs/formats.hpp"
#include "report/runs/text.hpp"
#include "report/runs/verdict.hpp"

namespace hirz {
namespace {

enum class Detail { preambles, programs, everything };

std::string preamble(const std::string& command, const std::string& result) {
  const std::string rule(58, 'X');
  return fmt::format("\n{0}\n\n{1}\nresult: {2}\n\n{0}\n\n", rule, command, result);
}

std::string family_entry(int m, const GoodFamily& good, Detail detail) {
  const Family family = family_of(m, good);
  const Cut cut = good.cut;
  std::string text = preamble(
      fmt::format("{} {} {}", signature(family.kind).name, family.m, join(family.parameters, " ")),
      fmt::format("all systems L_n(a,b)({}^r) are non-special\nfor {}, r>=0", family.m,
                  to_string(region(family))));
  if (detail == Detail::preambles) return text;
  const bool all = detail == Detail::everything;
  const std::string end = all ? std::string(37, '*') + "\n\n" : "";
  for (const std::string& line : batch_lines(family))
    text += (all ? line : line.substr(0, line.find(' '))) + '\n' + end;
  text += "check\n";
  if (all) {
    text += fmt::format(
        "multiplicity: {}\nlayers of the core reduced first: {} on the left, {} on the "
        "right\nresult: positive.\n",
        family.m, cut.left, cut.right);
  }
  return text + end;
}

std::string claim_entry(const Certificate& certificate, const Claim& claim, Detail detail) {
  std::string range =
      certificate.theorem.is<PlaneTheorem>() ? "a=0" : (claim.n == 0 ? "a>=b" : "a>=0");
  for (std::size_t i = 0; i < claim.a_min.size(); ++i)
    range += fmt::format(" (a>={} for b={})", claim.a_min[i], claim.b_min + i);
  std::string text =
      preamble(fmt::format("{} {} {} {}", claim.period > 0 ? "window" : "row", certificate.m(),
                           claim.n, claim.b_min),
               fmt::format("all systems L_n(a,b)({}^r) are non-special\nfor {}, {}, r>=0",
                           certificate.m(), to_string(claim), range));
  if (detail == Detail::preambles) return text;
  if (detail == Detail::programs) return text + "sweep\ncheck\n";
  return text +
         fmt::format(
             "sweep\nheights: {} down to {}\nperiod: {}\n{}\n\ncheck\nmultiplicity: {}\nlayers "
             "of height {} in the core: {}\nresult: positive.\n{}\n\n",
             claim.b_max + 1, claim.core_height, claim.period, std::string(37, '*'),
             certificate.m(), claim.core_height, claim.core_layers, std::string(37, '*'));
}

std::string finite_entry(const Certificate& certificate, const FiniteCases& cases, Detail detail) {
  std::string text = preamble(fmt::format("finalnba {} {} a {}, for a={}..{}", certificate.m(),
                                          cases.n, cases.b, cases.a_min, cases.a_max),
                              "non-special for every r, except the systems in finitlog");
  if (detail != Detail::everything) return text;
  for (const auto* findings : {&certificate.special, &certificate.undecided}) {
    for (const Finding& found : *findings) {
      if (found.n == cases.n && found.b == cases.b)
        text += fmt::format("a={}, r={}: not of full rank\n", found.a, found.r);
    }
  }
  return text;
}

std::string spec_entry(int m, const Finding& found) {
  const Simplification simplification =
      simplify(plane_model({found.n, found.a, found.b, {m, found.r}}, found.t));
  std::string text = fmt::format("spec {} {} {} {} {}\n{}, edim {}\nt={}: {}\n", m, found.n,
                                 found.a, found.b, found.r, SurfaceTheorem{m}.system_name(found),
                                 found.edim, found.t, to_string(simplification.start));
  for (const std::string& line : simplification.trace()) text += "  " + line + '\n';
  return text + fmt::format("result: special, with a witness by lines and Cremona maps, dim {}\n\n",
                            found.lower);
}

template <class Entries>
std::string render_proofs(const std::vector<Job>& jobs, Entries entries) {
  std::string text = paragraph(opening_warning(jobs), Length::whole);
  for (const Job& job : jobs) {
    text += job.proof ? entries(*job.proof) : job_title(job) + '\n' + round_lines(job.ch);
    for (const std::string& line : gap_lines(job)) text += line + '\n';
    if (job.proof && !job.rejected()) text += theorem_text(job.proof->theorem) + '\n';
    text += paragraph(statement_line(job), Length::whole) + verdict_line(job) + '\n';
  }
  return text;
}

std::string render_plan(const std::vector<Job>& jobs, Detail detail) {
  return render_proofs(jobs, [&](const Certificate& certificate) {
    std::string text = search_table(certificate.search);
    for (const GoodFamily& good : certificate.families)
      text += family_entry(certificate.m(), good, detail);
    for (const Claim& claim : certificate.claims) text += claim_entry(certificate, claim, detail);
    for (const FiniteCases& cases : certificate.finite)
      text += finite_entry(certificate, cases, detail);
    return text;
  });
}

}  // namespace

std::string render_log(const std::vector<Job>& jobs) {
  return render_plan(jobs, Detail::everything);
}

std::string render_shortlog(const std::vector<Job>& jobs) {
  return render_plan(jobs, Detail::programs);
}

std::string render_infolog(const std::vector<Job>& jobs) {
  return render_plan(jobs, Detail::preambles);
}

std::string render_finitlog(const std::vector<Job>& jobs) {
  return render_proofs(jobs, [](const Certificate& certificate) {
    std::string text;
    for (const Finding& found : certificate.special) text += spec_entry(certificate.m(), found);
    return text;
  });
}

}  // namespace hirz
