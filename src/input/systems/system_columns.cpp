// The cells of a row are spelled as one system, which the usual reader then reads.
#include "input/systems/system_columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/join.hpp"
#include "base/pattern.hpp"

namespace hirz {
namespace {

// Empty, for a column that is no part of a system.
std::string short_name(const std::string& name) {
  static const std::map<std::string, std::string> short_names{
      {"system", "system"}, {"systems", "system"},
      {"class", "system"},  {"n", "n"},
      {"a", "a"},           {"b", "b"},
      {"d", "d"},           {"degree", "d"},
      {"deg", "d"}};
  static const Pattern group(R"((?:(m|mult|multiplicity)|r|points)(?:[ _]?\{?(\d{1,3})\}?)?)");
  if (short_names.contains(name)) return short_names.at(name);
  Match match;
  if (name.size() > 30 || !group.matches(name, &match)) return "";
  return (match.has(1) ? 'm' : 'r') + match.str(2);
}

// What hirz itself prints beside a system, and its usual other names.
bool names_a_result(const std::string& name) {
  static const Pattern form(
      R"([ev]?dim|dimension|(expected|virtual|actual)([ _]dim(ension)?)?|h[\^_]?\{?[012]\}?|)"
      R"(lower|upper|verdict|result|status|special|cited|general|at|point\\?_count|nef|standard|)"
      R"(decomposition|rests\\?_on|witness|fixed curves \+ what moves)");
  return form.matches(name);
}

constexpr std::string_view column_advice =
    "Name further points m0, m2, r2 and so on. Give a surface with --on, or in a column system, as "
    "in L(645;9) on P(8,15,43). If the column is only a remark, call it note";

// A letter that papers use for a parameter, perhaps with a mark, or a word for one.
bool may_change_system(const std::string& name) {
  static const Pattern form(
      R"(^\\?([abdekmnpqrst]|mu|nu|μ|ν|on|pts|count|char|prime|field|ambient)([^a-z].*)?$|)"
      "mult|point|degree|surface|characteristic|double|triple");
  return name.size() < 200 && form.occurs_in(name);
}

}  // namespace

SystemColumns::SystemColumns(TextLine header, std::string_view source)
    : header_(header), source_(source), delimiter_(delimiter_of(header.text)) {
  for (const std::string_view cell : split_cells(header.text, delimiter_)) {
    const std::size_t place = count_++;
    std::string typed = cell_name(cell);
    // One quote is a prime, as in m'.
    if (std::ranges::count(cell, '\'') == 1) typed += '\'';
    const std::string name = short_name(typed);
    if (name.empty()) {
      const bool is_harmless = typed == "i" || names_a_remark(typed) || names_a_result(typed);
      if (!is_harmless && may_change_system(typed)) parameter_ = typed;
      unused_.add(place, typed, is_harmless);
      continue;
    }
    if (!places_.emplace(name, place).second) repeated_ = name;
    if (name[0] == 'm' || name[0] == 'r') groups_.insert(name.substr(1));
  }
}

// One column needs no splitting, and a sentence may hold two such words.
bool SystemColumns::is_header() const {
  if (delimiter_ == ' ') return places_.size() > 2;
  return places_.size() > 1 || (has("system") && count_ > 1);
}

void SystemColumns::require_usable() const {
  if (!repeated_.empty()) refuse(header_, fmt::format("two columns are named {}", repeated_));
  if (!parameter_.empty())
    refuse(header_,
           fmt::format("the column '{}' may change the system, but hirz does not know it. {}",
                       printable(parameter_), column_advice));
  if (!has("system")) {
    if (has("d") && (has("n") || has("a") || has("b")))
      refuse(header_, "d is for the plane, and n, a and b for a surface: rename those of one kind");
    std::vector<std::string> needed;
    if (!has("d")) needed = {"n", "a", "b"};
    if (groups_.empty() || groups_ == std::set<std::string>{""})
      needed.insert(needed.end(), {"m", "r"});
    for (const std::string& group : groups_) needed.push_back('m' + group);
    if (has("m")) needed.emplace_back("r");
    for (const std::string& name : needed) {
      if (!has(name))
        refuse(header_,
               fmt::format("the table has no column {}; it needs n,a,b,m,r, or d,m,r, or system",
                           name));
    }
  }
  unused_.note_names(source_);
}

std::string SystemColumns::system_in(TextLine row) {
  row_ = row;
  cells_ = split_cells(row.text, delimiter_);
  // R leaves the column of the row names without a cell in the header. It quotes those names, and
  // no number.
  const auto is_quoted_number = [](std::string_view cell) {
    return cell.starts_with('"') && parse_real(cell_name(cell)).second == cell_name(cell).size();
  };
  if (!has_row_names_) {
    has_row_names_ = cells_.size() == count_ + 1 && cells_[0].starts_with('"') &&
                     !cell_name(cells_.back()).empty() &&
                     !std::all_of(cells_.begin(), cells_.end(), is_quoted_number);
    if (*has_row_names_)
      note(fmt::format("{}: the first column is not used: it is taken as R's row names", source_));
  }
  if (*has_row_names_) cells_.erase(cells_.begin());
  while (cells_.size() > count_ && cell_name(cells_.back()).empty()) cells_.pop_back();
  if (cells_.size() > count_ || (delimiter_ == ' ' && cells_.size() < count_))
    refuse(row, fmt::format("the row has {} cells, but the header has {}", cells_.size(), count_));
  at_line(source_, row.number, [&] { unused_.require_no_digit(cells_, column_advice); });
  if (has("system"))
    return std::string(cell("system").data() - row.text.data(), ' ').append(cell("system"));
  add_to_sums();
  if (has("d")) return fmt::format("L({};{})", number("d"), points());
  return fmt::format("L_{}({},{};{})", number("n"), number("a"), number("b"), points());
}

void SystemColumns::require_agreement(const TypedSystem& typed) const {
  if (!has("system")) return;
  const auto* toric = std::get_if<ToricSystem>(&typed.system);
  const SurfaceSystem system =
      on_a_surface(toric != nullptr ? PlaneSystem{toric->degree, toric->points} : typed.system);
  std::map<char, std::set<std::int64_t>> right{
      {'n', {system.n}}, {'a', {system.a}},
      {'b', {system.b}}, {'d', {system.b, system.a + system.b}},
      {'m', {0}},        {'r', {0, system.points.count()}}};
  for (const auto& [m, count] : system.points) {
    right['m'].insert(m);
    right['r'].insert({count, count - 1});
  }
  if (std::holds_alternative<PlaneSystem>(typed.system))
    right['n'].insert({2, system.points.count()});
  for (const auto& [name, place] : places_) {
    if (name == "system" || place >= cells_.size()) continue;
    const auto [value, length] = parse_real(cell_name(cells_[place]));
    if (length == 0 || std::ranges::count(right[name[0]], value, [](std::int64_t n) {
                         return static_cast<double>(n);
                       }) > 0)
      continue;
    refuse(row_, fmt::format("the column {} holds {}, which disagrees with the system {}", name,
                             value, to_string(typed.system)));
  }
}

void SystemColumns::note_last_row_of_sums() const {
  if (row_holds_sums_ && rows_ > 2)
    note(fmt::format(
        "{}, line {}: this row is read as a system, but its numbers are the totals of those above",
        source_, row_.number));
}

std::string_view SystemColumns::cell(const std::string& name) const {
  const std::size_t place = places_.at(name);
  if (place >= cells_.size()) refuse(row_, fmt::format("the row has no column {}", name));
  return cells_[place];
}

std::string SystemColumns::number(const std::string& name) const {
  static const Pattern form(R"((-?\d{1,8}(\.\.-?\d{1,8})?|\d(\.\d{1,20})?e\+\d\d?)(\.00?)?)");
  const std::string text = cell_name(cell(name));
  if (Match match; text.size() < 40 && form.matches(text, &match) &&
                   ((name != "n" && name[0] != 'r') || text[0] != '-'))
    return match.str(1);
  refuse(row_, fmt::format("the column {} holds '{}', but it must be a whole number or a range",
                           name, printable(text)));
}

// A numbered multiplicity without a count is one point, and may be left empty.
std::string SystemColumns::points() const {
  const auto is_empty = [&](const std::string& name) {
    return !has(name) || places_.at(name) >= cells_.size() || cell_name(cell(name)).empty();
  };
  std::vector<std::string> parts;
  for (const std::string& group : groups_) {
    if (!group.empty() && is_empty('m' + group) && is_empty('r' + group)) continue;
    parts.push_back(number('m' + group) + '^' + (has('r' + group) ? number('r' + group) : "1"));
  }
  return parts.empty() ? "0" : join(parts, ",");
}

void SystemColumns::add_to_sums() {
  ++rows_;
  row_holds_sums_ = true;
  for (const auto& [name, place] : places_) {
    const double value = place < cells_.size() ? parse_real(cell_name(cells_[place])).first : 0;
    row_holds_sums_ = row_holds_sums_ && value == sums_[name];
    sums_[name] += value;
  }
}

void SystemColumns::refuse(TextLine line, std::string_view problem) const {
  fail(Exit::bad_input, "{}, line {}: {}", source_, line.number, problem);
}

}  // namespace hirz
