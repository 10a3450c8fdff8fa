// A whole LaTeX document, whose tables can be copied into a paper.
#include "report/runs/formats.hpp"
#include "report/runs/verdict.hpp"

namespace hirz {
namespace {

std::string latex_table(const Certificate& certificate) {
  std::string text =
      "\\begin{longtable}{rrrrrrr}\n$m$ & $n$ & $a$ & $b$ & $r$ & edim & dim "
      "\\\\\n\\hline\n\\endhead\n";
  for (const Finding& found : certificate.special) {
    text += fmt::format("{} & {} & {} & {} & {} & ${}$ & ${}$ \\\\\n", certificate.m(), found.n,
                        found.a, found.b, found.r, found.edim, found.lower);
  }
  return text + "\\end{longtable}\n";
}

}  // namespace

std::string render_latex(const std::vector<Job>& jobs) {
  std::string text =
      "\\documentclass{article}\n\\usepackage{longtable}\n\\begin{document}\n\\sloppy\n"
      "\\section*{Special linear systems}\n";
  if (const std::string warning = opening_warning(jobs); !warning.empty())
    text += fmt::format("\n\\noindent\\textbf{{{}}}\n", warning);
  for (const std::string& paragraph : theorem_paragraphs(jobs))
    text += '\n' + typeset(paragraph, Markup::latex) + '\n';
  for (const Job& job : jobs) {
    text += fmt::format("\n\\subsection*{{\\texttt{{{}}}}}\n{}\n",
                        escape(job_title(job), Markup::latex), verdict_line(job, Markup::latex));
    text += '\n' + statement_line(job, Markup::latex) + '\n';
    for (const std::string& line : gap_lines(job, Markup::latex))
      text += fmt::format("\n\\noindent\\textbf{{{}}}\n", line);
    if (job.proof && !job.proof->special.empty()) text += latex_table(*job.proof);
  }
  return text + "\\end{document}\n";
}

}  // namespace hirz
