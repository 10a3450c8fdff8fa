// One page that works offline: what is proved, the theorem, a finder, and the details of each run.
#include <map>

#include "base/clock.hpp"
#include "base/join.hpp"
#include "base/stored_json.hpp"
#include "base/text.hpp"
#include "embedded_page.hpp"
#include "report/runs/finder_table.hpp"
#include "report/runs/formats.hpp"
#include "report/runs/map.hpp"
#include "report/runs/verdict.hpp"

namespace hirz {
namespace {

std::string html_escape(std::string_view text) {
  return escape(text, Markup::html);
}

std::string status_of(const Job& job) {
  if (job.rejected()) return "REJECTED";
  if (!job.claims_proof()) return job.complete() ? "NOT DECIDED" : "INCOMPLETE";
  if (job.verified())
    return job.coq.accepted ? fmt::format("verified in full; {}", level_of(job).words)
                            : "verified in full";
  return job.verification.state == Verification::State::sampled
             ? "computed, NOT VERIFIED, a sample passed"
             : "computed, NOT VERIFIED";
}

bool is_mixed(const Job& job) {
  return job.proof && job.proof->theorem.is<MixedTheorem>();
}

// One row for each stretch of m that has one level.
std::string overview_table(const std::vector<Job>& jobs) {
  std::string html =
      R"(<table id="overview"><tr><th class="words">where<th>m<th>special systems<th class="words">level)";
  for (auto first = jobs.begin(); first != jobs.end();) {
    const auto goes_on = [](const Job& job, const Job& next) {
      if (!job.proof || !next.proof || status_of(next) != status_of(job)) return false;
      // The mixed theorem for m holds for every smaller m, so it has no gaps.
      return next.proof->theorem == job.proof->theorem.with_m(is_mixed(job) ? next.m : job.m + 1);
    };
    auto last = first;
    std::size_t special = first->proof ? first->proof->special.size() : 0;
    while (last + 1 != jobs.end() && goes_on(*last, last[1]))
      special += (++last)->proof->special.size();
    if (first->proof) {
      std::string stretch = last == first ? "" : fmt::format("{}&nbsp;to&nbsp;", first->m);
      std::string count = std::to_string(special);
      if (is_mixed(*first))
        std::tie(stretch, count) = std::pair("up&nbsp;to&nbsp;", "none is standard");
      html += fmt::format(
          "\n"
          R"(<tr><td class="words">{}<td>{}{}<td>{}<td class="words{}">{}{})",
          first->proof->theorem.wording().place, stretch, last->m,
          first->claims_proof() ? count : "", first->verified() ? "" : " open",
          first->verified() ? "proved; " : "", status_of(*first));
    }
    first = last + 1;
  }
  return html +
         "</table>\n<p><small>A system is special if its dimension is above the expected one. On "
         "surfaces, the count leaves out the strip b ≤ m+1, where a formula gives the dimension; "
         "it includes the plane's systems, as those on F_1 with a = 0. "
         "A plane system is standard if its three largest multiplicities add up to at most its "
         "degree. One on F_n is if b is at least the sum of its two largest; on F_0 it also needs "
         "a ≥ b, and on F_1 that a+b is at least the sum of three. "
         "Verified means that hirz verify has recomputed the proof. That is separate code in the "
         "same program, with the same lemmas and largely the same method. Its record names the "
         "hash of this very certificate. Checked by Coq means that a record of Coq's "
         "check is beside it too. A report itself recomputes no rank, and nothing here has been "
         "peer reviewed.</small></p>\n";
}

// Only a few sentences come before the table, so that a phone shows both at once.
std::string opening(const std::vector<Job>& jobs) {
  const auto has = [&](const auto& test) { return std::ranges::any_of(jobs, test); };
  std::vector<std::string_view> sentences;
  if (has([](const Job& job) { return job.proof && !is_mixed(job); }))
    sentences.push_back(theorem_in_brief);
  if (has([](const Job& job) { return job.coq_strip.accepted; }))
    sentences.push_back(strip_in_brief);
  if (has([](const Job& job) { return job.proof && job.proof->theorem == MixedTheorem{job.m}; })) {
    sentences.push_back(mixed_surfaces_in_brief);
  } else if (has(is_mixed)) {
    sentences.push_back(mixed_theorem_in_brief);
  } else if (has([](const Job& job) {
               return job.proof && job.proof->theorem.is<PlaneTheorem>();
             })) {
    sentences.push_back(plane_theorem_in_brief);
  }
  return fmt::format("<p>{} <a href=\"#find\">Find a system.</a></p>\n{}",
                     typeset(join(sentences, " "), Markup::html), overview_table(jobs));
}

std::string theorem_section(const std::vector<std::string>& paragraphs) {
  std::string html = "<div class=\"theorem\">\n";
  for (const std::string& paragraph : paragraphs) {
    const std::string text = "<p>" + typeset(paragraph, Markup::html) + "</p>\n";
    html += paragraph == strip_formula
                ? "<details><summary>The strip formula</summary>\n" + text + "</details>\n"
                : text;
  }
  return html + "</div>\n";
}

std::string alert(const std::string& html) {
  return "<p class=\"alert\">" + html + "</p>\n";
}

std::string alerts_of(const Job& job) {
  std::string html = job.verified() ? "" : alert(verdict_line(job, Markup::html));
  if (job.objects_to_coq()) html += alert(job_title(job) + ": " + coq_line(job, Markup::html));
  for (const std::string& line : gap_lines(job, Markup::html)) html += alert(line);
  return html;
}

std::string summary_table(const std::vector<Job>& jobs) {
  std::map<Theorem, std::map<int, const Job*>> of_kind;  // and then by m
  std::map<int, std::string> rows;
  for (const Job& job : jobs) {
    if (!job.proof || is_mixed(job)) continue;
    of_kind[job.proof->theorem.with_m(0)][job.m] = &job;
    rows[job.m];
  }
  if (rows.empty()) return "";
  std::string html = R"(<div class="scroll"><table id="summary"><tr><th>m)";
  for (const auto& [kind, found] : of_kind) {
    html += fmt::format(R"(<th>special systems {}<th class="words">verification)",
                        kind.wording().place);
    for (auto& [m, row] : rows) {
      if (!found.contains(m)) {
        row += "<td><td>";
        continue;
      }
      const Job& job = *found.at(m);
      row += fmt::format(R"(<td>{}<td class="words{}">{})",
                         job.rejected() ? "" : std::to_string(job.proof->special.size()),
                         job.verified() ? "" : " open", status_of(job));
    }
  }
  for (const auto& [m, row] : rows) html += fmt::format("\n<tr><td>{}{}", m, row);
  return html + "</table></div>\n";
}

std::string finder_data(const std::vector<Job>& jobs) {
  const std::set<const Job*> explained = jobs_to_explain(jobs);
  Json runs = Json::array();
  for (const Job& job : jobs) {
    if (!job.proof) continue;
    runs.push_back({{"m", job.m}});
    runs.back().update(job.proof->theorem.keys());
    runs.back().update({{"proved", job.claims_proof()},
                        {"verification", job.verified() ? "verified in full" : status_of(job)},
                        {"verified", job.verified()},
                        {"coq", job.coq.accepted && job.verified()},
                        {"coq_strip", job.coq_strip.accepted}});
    runs.back().update(finder_table(*job.proof, explained.contains(&job)));
  }
  // Inside a script element, only this sign can end the text.
  std::string text;
  for (const char c : json_text(runs)) c == '<' ? text += "\\u003c" : text += c;
  return "<script type=\"application/json\" id=\"data\">" + text + "</script>\n";
}

// A page of one file cannot import, so the modules are joined. Each import has a line of its own.
std::string finder_script() {
  std::string script = "<script>\n\"use strict\";\n";
  for (std::string_view rest : {embedded::systems_js, embedded::cremona_js, embedded::tables_js,
                                embedded::answers_js, embedded::finder_js}) {
    while (!rest.empty()) {
      std::string_view line = take_line(rest);
      if (line.starts_with("export ")) line.remove_prefix(line.find(' ') + 1);
      if (!line.starts_with("import ")) script.append(line) += '\n';
    }
  }
  return script + "</script>";
}

std::string timing_section(const Timing& timing) {
  double total = 0;
  for (const auto& [kind, seconds] : timing) total += seconds;
  if (total <= 0) return "<p><small>No times were recorded.</small></p>\n";
  std::string html =
      "<h3>Where the time went</h3>\n<table><tr><th>tasks<th>time of one core<th>share<th></tr>\n";
  for (const auto& [kind, seconds] : timing) {
    html += fmt::format("<tr><td>{}<td>{}<td>{:.0f}%<td><meter value=\"{:.3f}\"></meter></tr>\n",
                        html_escape(kind), format_duration(seconds), 100 * seconds / total,
                        seconds / total);
  }
  return html + fmt::format("<tr><td>total<td>{}<td><td></tr></table>\n", format_duration(total));
}

std::string details_of(const Job& job) {
  std::string html = fmt::format("<details{}><summary>{}</summary>\n<p>{}</p>\n<p>{}</p>\n",
                                 job.proof ? "" : " open", html_escape(job_title(job)),
                                 html_escape(verdict_line(job)), statement_line(job, Markup::html));
  if (!job.proof) {
    html += "<pre>" + html_escape(round_lines(job.ch)) + "</pre>\n";
  } else if (is_mixed(job) && !job.rejected()) {
    html += "<pre>" + search_table(job.proof->search) + "</pre>\n";
  } else if (job.proof->theorem.is<SurfaceTheorem>() && !job.rejected()) {
    html +=
        plan_map_svg(*job.proof) +
        "<p><small>The regions go on without end to the right and upwards. A row covers all but "
        "finitely many a, which are settled one by one. A larger dot holds more special systems. "
        "White is not covered by finished work.</small></p>\n";
  }
  return html + timing_section(job.timing) + "</details>\n";
}

std::string page_around(const std::string& content) {
  std::string page(embedded::page_html);
  const auto fill = [&](std::string_view slot, const std::string& text) {
    page.replace(page.find(slot), slot.size(), text);
  };
  fill("<!-- style -->", fmt::format("<style>\n{}</style>", embedded::style_css));
  fill("<!-- content -->", content);
  return page;
}

}  // namespace

std::string render_html(const std::vector<Job>& jobs) {
  const std::string warning = opening_warning(jobs);
  std::string html = warning.empty() ? "" : alert(html_escape(warning));
  const std::vector<std::string> theorem = theorem_paragraphs(jobs);
  if (!theorem.empty()) html += opening(jobs);
  for (const Job& job : jobs) html += alerts_of(job);
  if (!theorem.empty())
    html += fmt::format("{}{}{}", theorem_section(theorem), embedded::terms_html,
                        embedded::finder_html);
  html += "<h2>The runs</h2>\n" + summary_table(jobs);
  for (const Job& job : jobs) html += details_of(job);
  html += fmt::format("<p><small>Made by {}.</small></p>\n", program_version());
  if (!theorem.empty()) html += finder_data(jobs) + finder_script();
  return page_around(html);
}

}  // namespace hirz
