// The sentences that every format shares, so that no two of them can claim different things.
#pragma once

#include <string>
#include <vector>

#include "report/jobs.hpp"

namespace hirz {

// One line that starts with PROVED, OK, NOT DECIDED, PART or INCOMPLETE.
std::string verdict_line(const Certificate& certificate);
std::string verdict_line(const ChResult& result, int m, Shard shard);
std::string verdict_line(const Job& job);

// What stands between a run and a proof: undecided systems, open searches, missing work.
std::vector<std::string> gap_lines(const Certificate& certificate);
std::vector<std::string> gap_lines(const Job& job);

inline constexpr std::string_view scope_and_rules =
    "A proof covers b >= m+2 (on F_0: a, b >= m+2); the strip b <= m+1 is outside it. It rests on "
    "these "
    "rules: a rank modulo a prime bounds the general rank from below; reduction, reversal and the "
    "cut "
    "preserve non-speciality; lines and Cremona maps bound a dimension from below.";

}  // namespace hirz
