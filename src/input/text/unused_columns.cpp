// The names are known from the header, and the cells are looked at row by row.
#include "input/text/unused_columns.hpp"

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/join.hpp"
#include "base/pattern.hpp"
#include "base/text.hpp"

namespace hirz {

bool names_a_remark(std::string_view name) {
  static const Pattern form(
      R"(#|ids?|idx|index|key|no\.?|nr\.?|row|row\.?names|case|unnamed: 0|\.\.\.1|)"
      "name|label|notes?|comments?|remarks?|description|source|reference|date");
  return form.matches(name);
}

void UnusedColumns::add(std::size_t place, const std::string& name, bool is_harmless) {
  names_.push_back(name.empty() ? "one without a name" : '\'' + printable(name) + '\'');
  if (!is_harmless && (place > 0 || !name.empty()))
    unknown_[place] = name.empty() ? std::to_string(place + 1) : names_.back();
}

void UnusedColumns::note_names(std::string_view source) const {
  if (!names_.empty())
    note(fmt::format("{}: these columns are not used: {}", source, join(names_, ", ")));
}

void UnusedColumns::require_no_digit(std::span<const std::string_view> cells,
                                     std::string_view advice) const {
  for (const auto& [place, name] : unknown_) {
    if (place < cells.size() && cells[place].find_first_of("0123456789") != std::string_view::npos)
      fail(Exit::bad_input,
           "hirz does not know the column {}, and its '{}' may change the answer. {}", name,
           printable(trimmed(cells[place])), advice);
  }
}

}  // namespace hirz
