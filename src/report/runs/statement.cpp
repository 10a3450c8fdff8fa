// Each kind is stated once, however many m there are.
#include "report/runs/statement.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/join.hpp"

namespace hirz {

std::vector<std::string> theorem_paragraphs(const std::vector<Theorem>& theorems) {
  std::set<Theorem> kinds;
  for (const Theorem& theorem : theorems) kinds.insert(theorem.with_m(0));
  std::vector<std::string> paragraphs;
  for (const Theorem& kind : kinds)
    std::ranges::move(kind.wording().for_any_m, std::back_inserter(paragraphs));
  if (!kinds.empty()) {
    paragraphs.emplace_back(
        "The points are general, the characteristic is 0, and dimensions are projective. Where Coq "
        "has not checked it, a proof rests on lemmas that have not been peer reviewed: a rank "
        "modulo a prime bounds the general rank from below; reduction, reversal, the cut, the "
        "split and the period preserve non-speciality; lines and Cremona maps bound a dimension "
        "from below.");
  }
  if (std::ranges::any_of(kinds, &Theorem::is<MixedTheorem>)) {
    paragraphs.back() +=
        " For mixed multiplicities, such a proof also rests on the lemma that reductions leave "
        "only admissible diagrams.";
  }
  return paragraphs;
}

std::string theorem_text(const Theorem& theorem) {
  return typeset(join(theorem_paragraphs({theorem}), " "), Markup::plain);
}

}  // namespace hirz
