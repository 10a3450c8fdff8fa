// The brackets are matched in one pass, into a tree of lists.
#include "input/points/list_text.hpp"

#include <algorithm>
#include <cctype>

#include "base/error.hpp"
#include "input/points/printed_matrix.hpp"

namespace hirz {
namespace {

// Whether this is a row of coordinates, and not one expression.
bool has_several_parts(std::string_view text) {
  if (text.find_first_of(",;:\t") != std::string_view::npos) return true;
  for (std::size_t blank = 0; (blank = text.find(' ', blank + 1)) != std::string_view::npos;) {
    if (std::isalnum(static_cast<unsigned char>(text[blank - 1])) == 0 && text[blank - 1] != '.')
      continue;
    const std::string_view next = trimmed(text.substr(blank));
    const std::size_t start = next.starts_with('-') ? 1 : 0;
    if (start < next.size() && std::isdigit(static_cast<unsigned char>(next[start])) != 0)
      return true;
  }
  return false;
}

}  // namespace

ListText::ListText(const std::vector<TextLine>& lines, std::string_view source) {
  const std::vector<std::string> plain = lines_with_brackets(lines, source);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    starts_.emplace_back(text_.size(), lines[i].number);
    text_.append(plain[i]) += '\n';
  }
  find_lists(source);
}

void ListText::find_lists(std::string_view source) {
  constexpr std::string_view openings = "([{<";
  constexpr std::string_view closings = ")]}>";
  constexpr std::size_t deepest = 32;
  const auto refuse = [&](std::size_t place, std::string_view problem) {
    fail(Exit::bad_input, "{}, line {}: {}", source, line_at(place), problem);
  };
  std::vector<BracketedList> open{{0, 0, text_.size()}};
  for (std::size_t at = 0; at < text_.size(); ++at) {
    if (openings.find(text_[at]) != std::string_view::npos) {
      if (open.size() > deepest)
        refuse(at, fmt::format("more than {} brackets are nested", deepest));
      open.push_back({text_[at], at + 1});
    }
    const std::size_t kind = closings.find(text_[at]);
    if (kind == std::string_view::npos) continue;
    if (open.back().opening != openings[kind])
      refuse(at, fmt::format("the bracket '{}' closes none", text_[at]));
    BracketedList closed = std::move(open.back());
    open.pop_back();
    closed.last = at;
    if (is_list(closed)) open.back().members.push_back(std::move(closed));
  }
  if (open.size() > 1)
    refuse(open.back().first - 1,
           fmt::format("the bracket '{}' is not closed", open.back().opening));
  whole_ = std::move(open.front());
}

bool ListText::is_list(const BracketedList& brackets) const {
  if (!brackets.members.empty() || has_several_parts(trimmed(content_of(brackets)))) return true;
  // A list of one entry, such as a row of a column vector, stands where no exponent or index can.
  const std::size_t before = between(0, brackets.first - 1).find_last_not_of(" \t\n");
  return (brackets.opening == '[' || brackets.opening == '{') &&
         (before == std::string_view::npos ||
          std::string_view("([{,=").find(text_[before]) != std::string_view::npos);
}

std::string ListText::content_of(const BracketedList& list) const {
  std::string content(between(list.first, list.last));
  std::ranges::replace(content, '\n', ' ');
  return content;
}

std::size_t ListText::line_at(std::size_t place) const {
  const auto next =
      std::ranges::upper_bound(starts_, place, {}, &std::pair<std::size_t, std::size_t>::first);
  return next == starts_.begin() ? 0 : std::prev(next)->second;
}

}  // namespace hirz
