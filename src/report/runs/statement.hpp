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
    "Where `m` is proved with mixed multiplicities, the conjecture of Segre, Harbourne, Gimigliano "
    "and Hirschowitz holds up to `m`: the dimension is known for plane curves of every degree, "
    "through general points with any such multiplicities.";
inline constexpr std::string_view mixed_surfaces_in_brief =
    "For mixed multiplicities up to `m`, a proof on surfaces gives the conjecture of Segre, "
    "Harbourne, Gimigliano and Hirschowitz, and on every `F_n` the dimension for `b >= m_1+m_2`.";
inline constexpr std::string_view plane_theorem_in_brief =
    "In the plane, that is the conjecture of Segre, Harbourne, Gimigliano and Hirschowitz for "
    "equal multiplicities.";
inline constexpr std::string_view strip_in_brief =
    "On surfaces, a formula gives it for `b <= m+1` (on `F_0`, with `a >= b`), which Coq has "
    "checked for every `m`.";

}  // namespace hirz
