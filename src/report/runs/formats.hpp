// The formats of hirz report (docs/commands.md).
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/json_fwd.hpp"
#include "report/systems/decomposition_text.hpp"
#include "runs/jobs.hpp"

namespace hirz {

struct ReportFormat {
  std::string_view name;
  std::string (*render)(const std::vector<Job>& jobs);
  // Otherwise the verdicts must go to standard error.
  bool shows_verdict;
};
const std::vector<ReportFormat>& report_formats();

std::string render_json(const std::vector<Job>& jobs);
std::string render_csv(const std::vector<Job>& jobs);
std::string render_decompositions(const std::vector<Job>& jobs);
std::string render_certificate(const std::vector<Job>& jobs);
std::string render_latex(const std::vector<Job>& jobs);
std::string render_html(const std::vector<Job>& jobs);
std::string render_log(const std::vector<Job>& jobs);
std::string render_shortlog(const std::vector<Job>& jobs);
std::string render_infolog(const std::vector<Job>& jobs);
std::string render_finitlog(const std::vector<Job>& jobs);

std::optional<Decomposition> decomposition_of(const Certificate& certificate, const Finding& found);
std::string round_lines(const ChResult& result);
// Empty, unless the theorem is the mixed one.
std::string search_table(const SearchTally& tally);
Json proof_summary(const Certificate& certificate);
}  // namespace hirz
