// Each kind of word has one pattern.
#include "input/points/list_labels.hpp"

#include "base/error.hpp"
#include "base/pattern.hpp"
#include "base/text.hpp"

namespace hirz {

Label first_label(std::string_view text) {
  using enum Label::Kind;
  if (std::string_view(" \t\n;&").find(text[0]) != std::string_view::npos) return {decoration, 1};
  if (text[0] == ',') return {comma, 1};
  if (text[0] == '.' && !text.starts_with("..")) return {full_stop, 1};
  static const Pattern indexed(R"(([A-Za-z]+)((?:′)*)_?(?:\{(\d{1,8})\}|(\d{1,8}))((?:′)*)\s*:?=)");
  static const std::vector<std::pair<Pattern, Label::Kind>> forms{
      {Pattern(R"(([A-Za-z][\w.]*(?:′)*)(?:\[\d+\])?\s*:?=)"), name},
      {Pattern(R"((?:random|general|generic|None|null)\b)"), random},
      {Pattern(R"(((?:np\.)?(?:array|matrix)|Matrix|pmatrix|[Mm]at)\b)"), matrix},
      {Pattern(R"(transpose\b)"), transpose},
      {Pattern(R"(×|x\b)"), times},
      {Pattern(R"([A-Za-z]\w*\s*!|(?:vector|and)\b|text\{ *and *\})"), decoration}};
  const std::string head(text.substr(0, 80));
  Match match;
  const auto starts_with = [&](const Pattern& form) { return form.starts(head, &match); };
  if (starts_with(indexed))
    return {name, match.str().size(), match.joined({1, 2, 5}), std::stoll(match.joined({3, 4}))};
  for (const auto& [form, kind] : forms) {
    if (starts_with(form)) return {kind, match.str().size(), match.str(1)};
  }
  fail(Exit::bad_input, "'{}' stands between the points, and is not understood",
       printable(trimmed(head.substr(0, head.find('\n')))));
}

}  // namespace hirz
