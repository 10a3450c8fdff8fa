// Files of records, perhaps under a title and a header row, as spreadsheets, R and pandas write
// them.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "base/text.hpp"
#include "input/text/lines.hpp"

namespace hirz {

struct TextLine {
  std::string_view text;
  std::size_t number = 0;
};

// A mistyped record must never pass for a heading, since it would then be dropped from a proof. So
// a heading starts with a word, or with one empty cell, and has nothing like data or mathematics.
bool is_heading(std::string_view line);

// Whether the cells from `first` on are 0, 1, 2, ..., as pandas calls columns without names.
bool numbers_its_columns(std::string_view line, std::size_t first);

// Of decoded text. `start` gets the headings and the first record before any record is visited.
// A row that is labelled as a total is refused.
using HeadingTest = std::function<bool(std::string_view line)>;
using TableStart = std::function<void(const std::vector<TextLine>& headings, TextLine first)>;
void for_each_record(std::string_view text, std::string_view source, const HeadingTest& heading,
                     const TableStart& start, const LineVisitor& visit);

// A heading below the header row is a row with a slip in it.
[[noreturn]] void refuse_below_header(std::string_view source, std::size_t line);
// The text of the last line, if that is a comment. NumPy writes its header so, and a spreadsheet
// may call its first column #.
std::string_view comment_at_end_of(std::string_view text);

// The tab, semicolon or comma that stands outside quotes and brackets; failing those, a blank.
char delimiter_of(std::string_view line);
// Views of the line, with their quotes. A run of blanks counts as one delimiter.
std::vector<std::string_view> split_cells(std::string_view line, char delimiter);
// Without quotes, dollars and outer blanks, in lower case, and with a plain minus sign.
std::string cell_name(std::string_view cell);

}  // namespace hirz
