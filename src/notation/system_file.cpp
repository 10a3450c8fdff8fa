#include "notation/system_file.hpp"

#include <algorithm>
#include <map>
#include <regex>

#include "common/error.hpp"
#include "common/table.hpp"

namespace hirz {
namespace {

// The columns that make a system, by their short names.
class SystemColumns {
 public:
  SystemColumns(TextLine header, std::string_view source)
      : header_(header), source_(source), delimiter_(delimiter_of(header.text)) {
    static const std::map<std::string, std::string> short_names{
        {"system", "system"}, {"systems", "system"},
        {"class", "system"},  {"n", "n"},
        {"a", "a"},           {"b", "b"},
        {"d", "d"},           {"degree", "d"},
        {"deg", "d"},         {"m", "m"},
        {"mult", "m"},        {"multiplicity", "m"},
        {"r", "r"},           {"points", "r"}};
    const auto cells = split_cells(header.text, delimiter_);
    count_ = cells.size();
    for (std::size_t place = 0; place < cells.size(); ++place) {
      const auto name = short_names.find(cell_name(cells[place]));
      if (name == short_names.end()) continue;
      repeated_ = places_.emplace(name->second, place).second ? repeated_ : name->second;
    }
  }

  // Otherwise it is a title. One column needs no splitting, and a sentence may hold two such words.
  [[nodiscard]] bool is_header() const {
    if (delimiter_ == ' ') return places_.size() > 2;
    return places_.size() > 1 || (has("system") && count_ > 1);
  }

  void require_usable() const {
    if (!repeated_.empty()) refuse(header_, fmt::format("two columns are named {}", repeated_));
    if (has("system")) return;
    if (has("d") && (has("n") || has("a") || has("b")))
      refuse(header_, "d is for the plane, and n, a and b for a surface: rename those of one kind");
    for (const char name : std::string_view(has("d") ? "dmr" : "nabmr")) {
      if (has({name})) continue;
      refuse(
          header_,
          fmt::format("the table has no column {}; it needs n,a,b,m,r, or d,m,r, or system", name));
    }
  }

  [[nodiscard]] std::string system_in(TextLine row) {
    auto cells = split_cells(row.text, delimiter_);
    // R leaves the column of the row names without a cell in the header.
    if (!has_row_names_)
      has_row_names_ = cells.size() == count_ + 1 && cells[0].starts_with('"') &&
                       !cell_name(cells.back()).empty();
    if (*has_row_names_) cells.erase(cells.begin());
    while (cells.size() > count_ && cell_name(cells.back()).empty()) cells.pop_back();
    if (cells.size() > count_ || (delimiter_ == ' ' && cells.size() < count_))
      refuse(row, fmt::format("the row has {} cells, but the header has {}", cells.size(), count_));
    const auto cell = [&](const std::string& name) {
      const std::size_t place = places_.at(name);
      if (place >= cells.size()) refuse(row, fmt::format("the row has no column {}", name));
      return cells[place];
    };
    if (has("system"))
      return std::string(cell("system").data() - row.text.data(), ' ').append(cell("system"));
    const auto number = [&](const std::string& name) {
      static const std::regex form(
          R"((-?\d{1,8}(\.\.-?\d{1,8})?|\d(\.\d{1,20})?e\+\d\d?)(\.00?)?)");
      const std::string text = cell_name(cell(name));
      if (std::smatch match; text.size() < 40 && std::regex_match(text, match, form) &&
                             (name == "a" || text[0] != '-'))
        return match.str(1);
      refuse(row, fmt::format("the column {} holds '{}', but it must be a whole number or a range",
                              name, printable(text)));
    };
    if (has("d")) return fmt::format("L({};{}^{})", number("d"), number("m"), number("r"));
    return fmt::format("L_{}({},{};{}^{})", number("n"), number("a"), number("b"), number("m"),
                       number("r"));
  }

 private:
  [[nodiscard]] bool has(const std::string& name) const { return places_.contains(name); }
  [[noreturn]] void refuse(TextLine line, std::string_view problem) const {
    fail(Exit::bad_input, "{}, line {}: {}", source_, line.number, problem);
  }

  TextLine header_;
  std::string_view source_;
  char delimiter_;
  std::size_t count_ = 0;
  std::map<std::string, std::size_t> places_;
  std::string repeated_;
  std::optional<bool> has_row_names_;
};

// A title has a word that no system has. So a system with a slip in it is an error, not a title.
bool is_title(std::string_view line) {
  if (!is_heading(line)) return false;
  static const std::regex word(R"((^|[^a-z])(?!gamma|sum|the|plane)[a-z]{3}|[\xC3\xD0\xD1])",
                               std::regex::icase);
  static const std::regex term(
      R"((^|[^a-z])(\d+ *[hfcel]|[hfce]_?\{?\d+\}? *[-+]|e_\{?\d)([^a-z]|$))", std::regex::icase);
  return SystemColumns({line, 0}, "").is_header() ||
         (std::regex_search(line.begin(), line.end(), word) &&
          !std::regex_search(line.begin(), line.end(), term));
}

}  // namespace

std::vector<TypedSystem> read_systems(std::string bytes, const SystemSource& source) {
  const std::string text = decode_text(std::move(bytes), source.name);
  std::optional<SystemColumns> columns;
  const auto start = [&](const std::vector<TextLine>& headings, TextLine /*first*/) {
    for (const TextLine heading : headings) {
      if (SystemColumns found(heading, source.name); found.is_header()) columns = found;
    }
    if (columns) columns->require_usable();
  };
  std::vector<TypedSystem> systems;
  const auto visit = [&](std::string_view line, std::size_t number) {
    const std::string system = columns ? columns->system_in({line, number}) : std::string(line);
    std::ranges::move(parse_systems(system, {source.name, number, source.surface}),
                      std::back_inserter(systems));
  };
  for_each_record(text, source.name, is_title, start, visit);
  return systems;
}

}  // namespace hirz
