// The verdicts that every format shares.
#pragma once

#include <string>
#include <vector>

#include "report/runs/statement.hpp"
#include "runs/jobs.hpp"

namespace hirz {

// One line of at most 160 characters, which starts with PROVED, OK, NOT DECIDED, PART, INCOMPLETE
// or REJECTED. That of a job says next if its ranks were not verified, since a report computes
// none.
std::string verdict_line(const Certificate& certificate, Markup markup = Markup::plain);
std::string verdict_line(const ChResult& result, int m, Shard shard, Markup markup = Markup::plain);
std::string verdict_line(const Job& job, Markup markup = Markup::plain);
// What stands above a verdict: the whole statement. Empty, unless a proof is claimed.
std::string statement_line(const Certificate& certificate, Markup markup = Markup::plain);
std::string statement_line(const Job& job, Markup markup = Markup::plain);
// How far a proof was checked. Both are empty if the job claims none.
struct Level {
  std::string_view key;
  std::string_view words;
};
Level level_of(const Job& job);
// What Coq has checked and what not, or why its record counts for nothing; otherwise empty.
std::string coq_line(const Job& job, Markup markup = Markup::plain);
// The first words of a report in which a run is rejected or not verified; otherwise empty.
std::string opening_warning(const std::vector<Job>& jobs);

// What must not be missed: undecided systems, open searches, missing work, and any special plane
// system that is not classical.
std::vector<std::string> gap_lines(const Certificate& certificate, Markup markup = Markup::plain);
std::vector<std::string> gap_lines(const Job& job, Markup markup = Markup::plain);

// Those for the kinds of proof among the jobs.
std::vector<std::string> theorem_paragraphs(const std::vector<Job>& jobs);

}  // namespace hirz
