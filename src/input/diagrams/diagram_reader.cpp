// The text is JSON, a table with a header, or lines and lists. Each diagram in it then goes to the
// scanner.
#include "input/diagrams/diagram_reader.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/limits.hpp"
#include "base/pattern.hpp"
#include "base/stored_json.hpp"
#include "input/diagrams/layer_columns.hpp"
#include "input/text/pasted_table.hpp"

namespace hirz {
namespace {

int bracket_step(char c) {
  if (c == '(' || c == '[' || c == '{') return 1;
  return c == ')' || c == ']' || c == '}' ? -1 : 0;
}

bool matches_start(std::string_view text, const Pattern& form, std::size_t* length = nullptr) {
  Match match;
  if (!form.starts(text.substr(0, 80), &match)) return false;
  if (length != nullptr) *length = match.length();
  return true;
}

// Gathers lines until their brackets close, and takes the innermost lists as diagrams.
class ListReader {
 public:
  ListReader(std::string_view source, DiagramList& diagrams)
      : source_(source), diagrams_(diagrams) {}

  void add_line(std::string_view line, std::size_t number) {
    const auto steps = [&](int step) {
      return std::ranges::count_if(line, [&](char c) { return bracket_step(c) == step; });
    };
    const auto opened = steps(1);
    if (starts_.empty() && opened == 0 && !(seen_list_ && is_session_noise(line))) {
      diagrams_.push_back(parse_diagram(line, source_, number));
      return;
    }
    if (opened == 0 && is_session_noise(line)) return;
    starts_.emplace_back(text_.size(), number);
    text_.append(line) += ' ';
    depth_ += opened - steps(-1);
    if (depth_ <= 0) finish();
  }

  void finish() {
    if (starts_.empty()) return;
    text_.pop_back();
    // What a session prints before a value: "o3 = ", "Out[3]= ", "L := ", "array".
    static const Pattern prefix(
        R"( *(\w+(\[\d+\])? *(:=|=|:) *)?((np\.)?array|List|matrix|Matrix)? *(?=[(\[{]))");
    std::size_t skipped = 0;
    if (bracket_step(text_.front()) == 0) matches_start(text_, prefix, &skipped);
    read(std::string_view(text_).substr(skipped), 0);
    text_.clear();
    starts_.clear();
    depth_ = 0;
  }

 private:
  // Macaulay2 folds a long value with a rule, and then names its type.
  static bool is_session_noise(std::string_view line) {
    static const Pattern type(R"(o+\d* : (List|Sequence) *$)");
    return line.find_first_not_of(" -") == std::string_view::npos ||
           (line.starts_with('o') && matches_start(line, type));
  }

  // The members, if the text is one list whose members are all lists.
  static std::vector<std::string_view> member_lists(std::string_view text) {
    constexpr std::string_view between = " \t,;";
    std::vector<std::string_view> members;
    const std::size_t first = text.find_first_not_of(" \t");
    const std::size_t last = text.find_last_not_of(between);
    if (first >= last || bracket_step(text[first]) != 1 ||
        std::string_view("([{").find(text[first]) != std::string_view(")]}").find(text[last]))
      return {};
    for (std::size_t at = first + 1; (at = text.find_first_not_of(between, at)) < last;) {
      const std::size_t start = at;
      if (text.substr(at).starts_with("diag")) at += 4;
      if (bracket_step(text[at]) != 1) return {};
      for (int depth = 1; depth > 0; depth += bracket_step(text[at])) {
        if (++at == last) return {};
      }
      members.push_back(text.substr(start, ++at - start));
    }
    return members;
  }

  void read(std::string_view text, int depth) {
    constexpr int deepest = 8;
    const auto members = depth < deepest ? member_lists(text) : std::vector<std::string_view>();
    seen_list_ = seen_list_ || !members.empty();
    for (const std::string_view member : members) read(member, depth + 1);
    if (!members.empty()) return;
    const std::size_t offset = text.data() - text_.data();
    const auto [start, number] = *std::prev(
        std::ranges::upper_bound(starts_, offset, {}, &std::pair<std::size_t, std::size_t>::first));
    diagrams_.push_back(scan_diagram(Scanner(text, source_, number, offset - start)));
  }

  std::string_view source_;
  DiagramList& diagrams_;
  std::string text_;
  std::vector<std::pair<std::size_t, std::size_t>> starts_;  // in text_, and the line's number
  std::int64_t depth_ = 0;
  bool seen_list_ = false;
};

// What a command prints with --json.
DiagramList read_json_set(const std::string& text, std::string_view source) {
  DiagramList diagrams;
  require_memory_for_json(text, source);
  try {
    const Json json = parse_json(text);
    const Json lists =
        json.contains("diagram") ? Json::array({json["diagram"]}) : json.value("diagrams", Json());
    if (!lists.is_array()) fail(Exit::bad_input, "it has no list \"diagrams\"");
    if (json.contains("count") && json["count"] != lists.size())
      fail(Exit::bad_input, "its \"count\" is not the number of its diagrams");
    for (const Json& list : lists) {
      if (!list.is_array())
        fail(Exit::bad_input, "{} is not a diagram", printable(json_text(list)));
      Diagram diagram;
      for (const Json& height : list)
        diagram.push_back(integer_in(height, "a layer's height", 0, limits::layer_height));
      trim(diagram);
      diagrams.push_back(diagram);
    }
  } catch (const Error& error) {
    fail(Exit::bad_input, "{}: {}", source, error.what());
  }
  return diagrams;
}

// Such a line is a diagram only in a file that hirz could have written, since those must open.
void judge_numbers_as_header(TextLine first, const std::string& text, std::string_view source,
                             DiagramList diagrams) {
  diagrams.sort_unique();
  std::string written;
  for (const DiagramView diagram : diagrams) written += to_string(diagram) + '\n';
  const std::string doubt = fmt::format(
      "{}, line {}: '{}' may be a diagram, or the header that pandas writes. Put # before a header",
      source, first.number, printable(first.text));
  if (written != text) fail(Exit::bad_input, "{}, and brackets around a diagram", doubt);
  note(doubt + "; it is read as a diagram, since hirz itself writes such files");
}

DiagramList read_records(const std::string& text, std::string_view source,
                         std::string_view chosen) {
  DiagramList diagrams;
  ListReader lists(source, diagrams);
  std::optional<LayerColumns> columns;
  std::optional<TextLine> numbers_as_header;
  const auto start = [&](const std::vector<TextLine>& headings, TextLine first) {
    columns = LayerColumns::find(headings, {text.data(), first.text.data()}, first, source, chosen);
    if (headings.empty() && numbers_its_columns(first.text, 0)) numbers_as_header = first;
  };
  const auto visit = [&](std::string_view line, std::size_t number) {
    if (!columns) return lists.add_line(line, number);
    const bool has_comment = text[line.data() + line.size() - text.data()] == '#';
    diagrams.push_back(
        parse_diagram(columns->layers_of({line, number}, has_comment), source, number));
  };
  for_each_record(text, source, is_heading, start, visit);
  lists.finish();
  if (numbers_as_header) judge_numbers_as_header(*numbers_as_header, text, source, diagrams);
  return diagrams;
}

}  // namespace

Diagram scan_diagram(Scanner scanner, int* unknowns) {
  Diagram layers;
  if (scanner.accept("\u2205") || scanner.accept("\\varnothing")) {
    scanner.finish();
    return layers;
  }
  if (!scanner.accept("diag")) scanner.accept("\\diag");
  const auto repeats =
      scanner.list({"a layer's height", limits::layer_height, limits::layers, unknowns != nullptr});
  scanner.finish();
  layers.reserve(repeats.size());
  for (const Repeat& repeat : repeats) {
    if (repeat.value == Scanner::symbol_x) {
      *unknowns += static_cast<int>(repeat.count);
    } else if (unknowns != nullptr && *unknowns > 0) {
      scanner.error("every x must come after the numbers");
    } else {
      layers.insert(layers.end(), repeat.count, static_cast<Layer>(repeat.value));
    }
  }
  trim(layers);
  return layers;
}

Diagram parse_diagram(std::string_view text, std::string_view source, std::size_t line) {
  return scan_diagram(Scanner(text, source, line));
}

DiagramList parse_diagrams(std::string bytes, std::string_view source, std::string_view columns) {
  const std::string text = table_text(std::move(bytes), source);
  static const Pattern json_object(R"(\s*\{\s*"[a-z_]+"\s*:)");
  DiagramList diagrams = matches_start(text, json_object) ? read_json_set(text, source)
                                                          : read_records(text, source, columns);
  diagrams.sort_unique();
  return diagrams;
}

}  // namespace hirz
