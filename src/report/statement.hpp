// The theorem in words. Every command and format takes it from here, so that no two can claim
// different things. Formulas stand between backticks, and `typeset` gives them their form.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hirz {

enum class Markup { plain, latex, html };

// Only for our own sentences: users' text goes through `escape`.
std::string typeset(std::string_view sentence, Markup markup);
std::string escape(std::string_view text, Markup markup);

// What a whole certificate proves, in one or two sentences.
std::string theorem_for(int m, bool plane, std::size_t special);
// The same in a few words, for a verdict line.
std::string headline(bool plane, std::size_t special);
std::string_view where(bool plane);

// The same for an unnamed m, with the strip formula, and then what the proof rests on.
std::vector<std::string> theorem_paragraphs(bool surfaces, bool plane);
std::string theorem_text(bool surfaces, bool plane);

// What a proof settles, for a reader who has not met the notation.
inline constexpr std::string_view theorem_in_brief =
    "Take the curves of one class that pass through `r` general points, each with the multiplicity "
    "`m`. For each `m` that is proved below, their dimension is known for every class and every "
    "`r`.";

inline constexpr std::string_view class_of_a_system =
    "`L_n(a,b)` is the class `aF + bH` on the Hirzebruch surface `F_n`, where `F` is a fibre and "
    "`H^2 = n`; the negative section is `H - nF`.";

inline constexpr std::string_view strip_formula =
    "The strip formula. On `F_0`, swap `a` and `b` if `a < b`. Let `(p,q) = (n-r,0)` if `r <= "
    "n`, and otherwise `(p,q) = (ceil((n-r)/2), floor((n-r)/2))`. Put `S(u,v) = sum_{0 <= i <= "
    "v} max(0, u + ip + (v-i)q + 1)`. If `b <= m`, then `dim + 1 = S(a - r(m-b), b)`. If `b = "
    "m+1`, then `dim + 1 = max(S(a+r,b) - r, S(a+n,m))`.";

std::string counted(std::size_t count, std::string_view noun);

}  // namespace hirz
