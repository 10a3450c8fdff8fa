// In text a row is a line of a table.
#include "report/systems/row_printer.hpp"

#include <fmt/format.h>

#include "base/join.hpp"
#include "base/stored_json.hpp"
#include "report/markup.hpp"

namespace hirz {

RowPrinter::RowPrinter(Writer& out, std::string format, std::vector<std::string> columns,
                       bool tabular)
    : out_(out), format_(std::move(format)), columns_(std::move(columns)) {
  std::vector<std::string> names = columns_;
  if (format_ == "latex") {
    out_.line(fmt::format("\\begin{{tabular}}{{l{}}}", std::string(names.size() - 1, 'r')));
    for (std::string& name : names)
      name = name == "h0" || name == "h1" ? fmt::format("$h^{}$", name[1])
                                          : escape(name, Markup::latex);
  }
  if (format_ == "csv" || format_ == "latex" || (format_ == "text" && tabular)) print_row(names);
  if (format_ == "latex") out_.line("\\hline");
}

void RowPrinter::print_row(const std::vector<std::string>& cells) {
  if (format_ == "csv") return out_.line(join(cells, ","));
  if (format_ == "latex") return out_.line(fmt::format("{} \\\\", join(cells, " & ")));
  std::string line;
  for (std::size_t i = 0; i < cells.size(); ++i)
    line += fmt::format("{:>{}}", cells[i], std::max<std::size_t>(12, columns_[i].size() + 2));
  out_.line(line);
}

// Every cell is ours, not the user's, and has no quotation mark.
std::string RowPrinter::cell(const Json& answer, const std::string& key) const {
  const Json value = key == "dim" && answer.at("lower") == answer.at("upper")
                         ? answer.at("lower")
                         : answer.value(key, Json());
  if (value.is_null()) return format_ == "csv" ? "" : "?";
  if (value.is_boolean() && format_ != "csv") return value ? "yes" : "no";
  const std::string text = value.is_string() ? value.get<std::string>() : json_text(value);
  if (format_ == "latex")
    return key == "at" || key == "verdict" || key == "rests_on" || text == "none"
               ? escape(text, Markup::latex)
               : typeset('`' + text + '`', Markup::latex);
  return format_ == "csv" && text.find_first_of(",;") != std::string::npos ? '"' + text + '"'
                                                                           : text;
}

void RowPrinter::print(const Json& answer) {
  if (format_ == "json") return out_.line(json_text(answer));
  std::vector<std::string> cells;
  cells.reserve(columns_.size());
  for (const std::string& key : columns_) cells.push_back(cell(answer, key));
  print_row(cells);
}

void RowPrinter::print_summary(const Json& json, const std::string& sentence) {
  if (format_ == "json") return out_.line(json_text(json));
  format_ == "text" ? out_.line(sentence) : note(sentence);
}

void RowPrinter::finish() {
  if (format_ == "latex") out_.line("\\end{tabular}");
  out_.flush();
}

}  // namespace hirz
