// The theorems in words, for a report on several. Each kind words itself in its folder of theorem/,
// and every command and format takes that wording, so that no two can claim different things.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "report/markup.hpp"
#include "theorem/theorem.hpp"

namespace hirz {

// The statement of each kind among these theorems, for an unnamed m, and then what a proof rests
// on.
std::vector<std::string> theorem_paragraphs(const std::vector<Theorem>& theorems);
std::string theorem_text(const Theorem& theorem);

// What a proof settles, for a reader who has not met the notation.
inline constexpr std::string_view theorem_in_brief =
    "Take the curves of one class that pass through `r` general points, each with the multiplicity "
    "`m`. For each `m` that is proved below, their dimension is known for every class and every "
    "`r`.";
inline constexpr std::string_view mixed_theorem_in_brief =
    "Take the plane curves of one degree that pass through general points, each with a "
    "multiplicity "
    "of its own. Where `m` is proved with mixed multiplicities, their dimension is known for every "
    "degree and "
    "every list of multiplicities up to `m`.";

}  // namespace hirz
