// The theorem in words. Every command and format takes it from here, so that no two can claim
// different things. Formulas stand between backticks, and `typeset` gives them their form.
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

}  // namespace hirz
