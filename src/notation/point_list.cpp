#include "notation/point_list.hpp"

#include <algorithm>
#include <cctype>
#include <regex>
#include <set>
#include <utility>

#include "common/error.hpp"
#include "notation/expression.hpp"

namespace hirz {
namespace {

constexpr std::size_t npos = std::string_view::npos;
constexpr std::string_view openings = "([{<";
constexpr std::string_view closings = ")]}>";

// Whether brackets around this text hold coordinates, and not one expression.
bool has_several_parts(std::string_view text) {
  if (text.find_first_of(",;:") != npos) return true;
  for (std::size_t blank = 0; (blank = text.find(' ', blank + 1)) != npos;) {
    const std::string_view next =
        text.substr(std::min(text.find_first_not_of(' ', blank), text.size()));
    const std::size_t start = next.starts_with('-') ? 1 : 0;
    if (std::isalnum(static_cast<unsigned char>(text[blank - 1])) != 0 && start < next.size() &&
        std::isdigit(static_cast<unsigned char>(next[start])) != 0)
      return true;
  }
  return false;
}

// The innermost brackets with several parts are a point. All that is left over must be known.
class ListScanner {
 public:
  std::vector<PointText> points;
  std::set<std::string> letters;  // of the names

  void add_line(const std::string& line, std::size_t number) {
    // Macaulay2 folds a long value with a rule, and then names its type.
    static const std::regex noise(R"( *(-{3,}|o+\d* : .*|(begin|end)\{\w+\*?\}) *)");
    if (line.size() < 200 && std::regex_match(line, noise)) return;
    const bool continues = !open_.empty();
    const std::size_t count = points.size();
    number_ = number;
    for (const char c : line) add(c);
    if (!open_.empty()) return add(' ');
    const bool is_bare = !continues && points.size() == count && pending_.find('=') == npos &&
                         pending_.find_first_not_of(" \t") != npos;
    if (!is_bare) return pass_over(std::exchange(pending_, ""));
    const std::string text = std::exchange(pending_, "");
    points.push_back({is_random_word(text.substr(0, text.find_last_not_of(" \t,;") + 1))
                          ? std::vector<std::string>()
                          : split_coordinates(text),
                      number,
                      {}});
    has_bare_ = has_bare_ || !points.back().coordinates.empty();
  }

  void finish() const {
    if (!open_.empty()) fail(Exit::bad_input, "a bracket is not closed");
    if (has_bare_ && has_list_)
      fail(Exit::bad_input,
           "other lines stand beside a list of points. If they are Macaulay2's raised exponents or "
           "fractions, print the list with toString");
  }

 private:
  struct Bracket {
    char closing;
    std::size_t place;   // in pending_, unless it holds points
    std::size_t points;  // that came before it
  };

  void add(char c) {
    if (const std::size_t kind = openings.find(c); kind != npos)
      open_.push_back({closings[kind], pending_.size(), points.size()});
    pending_ += c;
    if (closings.find(c) == npos) return;
    if (open_.empty() || open_.back().closing != c)
      fail(Exit::bad_input, "the bracket '{}' closes none", c);
    const Bracket bracket = open_.back();
    open_.pop_back();
    if (points.size() > bracket.points) {
      has_list_ = true;
      return pass_over(std::exchange(pending_, ""));
    }
    const std::string inside =
        pending_.substr(bracket.place + 1, pending_.size() - bracket.place - 2);
    if (!has_several_parts(inside)) return;
    std::vector<std::string> coordinates = split_coordinates(inside);
    if (std::ranges::all_of(coordinates, is_random_word))
      return pass_over(std::exchange(pending_, ""));
    pass_over(std::exchange(pending_, "").substr(0, bracket.place));
    points.push_back({std::move(coordinates), number_, std::exchange(index_, std::nullopt)});
  }

  // What may stand between two points.
  void pass_over(std::string_view text) {
    static const std::regex known(
        R"(([A-Za-z]+)_?\{?(\d{1,8})\}?\s*:?=|(random|general|None|null)\b|[A-Za-z][\w.]*(\[\d+\])?\s*(:?=|!)|)"
        R"(((np\.)?array|[Mm]atrix|vector|text\{ *and *\}|and)\b|[\s,;.&@(\[{<>}\])])");
    while (!text.empty()) {
      const std::string_view head = text.substr(0, 80);
      std::match_results<std::string_view::const_iterator> match;
      if (!std::regex_search(head.begin(), head.end(), match, known,
                             std::regex_constants::match_continuous))
        fail(Exit::bad_input, "'{}' stands between the points, and is not understood",
             printable(head));
      if (match[1].matched) {
        letters.insert(match.str(1));
        index_ = std::stoll(match.str(2));
      }
      if (match[3].matched) points.push_back({{}, number_, std::exchange(index_, std::nullopt)});
      text.remove_prefix(match.length());
    }
  }

  std::string pending_;
  std::vector<Bracket> open_;
  std::size_t number_ = 0;
  std::optional<std::int64_t> index_;
  bool has_list_ = false;
  bool has_bare_ = false;
};

}  // namespace

bool is_random_word(std::string_view word) {
  const std::string name = cell_name(word);
  return name == "random" || name == "general" || name == "none" || name == "null";
}

std::vector<std::string> split_coordinates(std::string_view text) {
  text = text.substr(0, text.find_last_not_of(" \t,;") + 1);
  // "0,5;1" is a decimal comma, not three coordinates.
  if (text.find(',') != npos && text.find_first_of(";\t") != npos)
    fail(Exit::bad_input, "it mixes separators; write a fraction as 1/2 or 0.5");
  const bool by_blanks = text.find_first_of(",;:\t") == npos;
  std::vector<std::string> cells(1);
  for (const char c : text) {
    if (std::string_view(by_blanks ? " " : ",;:\t").find(c) == npos) {
      cells.back() += c;
    } else if (!by_blanks || !cells.back().empty()) {
      cells.emplace_back();
    }
  }
  if (std::ranges::any_of(cells, [](const std::string& cell) { return cell_name(cell).empty(); }))
    fail(Exit::bad_input, "a coordinate is missing");
  return cells;
}

std::vector<PointText> points_in_lines(const std::vector<TextLine>& lines,
                                       std::string_view source) {
  ListScanner scanner;
  std::size_t number = 0;
  try {
    for (const TextLine line : lines)
      scanner.add_line(plain_numbers(line.text), number = line.number);
    scanner.finish();
  } catch (const Error& error) {
    fail(error.code(), "{}, line {}: {}", source, number, error.what());
  }
  std::vector<PointText> points = std::move(scanner.points);
  if (scanner.letters.size() == 1 &&
      std::ranges::all_of(points, [](const PointText& point) { return point.index.has_value(); }))
    std::ranges::stable_sort(points, {}, &PointText::index);
  return points;
}

}  // namespace hirz
