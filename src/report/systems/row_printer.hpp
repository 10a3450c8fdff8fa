// Prints rows of JSON as text, CSV, LaTeX or JSON, one at a time.
#pragma once

#include "base/files.hpp"
#include "base/json_fwd.hpp"

namespace hirz {

class RowPrinter {
 public:
  // `columns` are the keys that CSV and LaTeX show. Text shows them too if `tabular`; otherwise the
  // caller prints a sentence for each row.
  RowPrinter(Writer& out, std::string format, std::vector<std::string> columns, bool tabular);

  void print(const Json& answer);
  // Closes the table, also after a stop.
  void finish();
  // After the table. Beside CSV and LaTeX, the sentence goes to standard error.
  void print_summary(const Json& json, const std::string& sentence);
  [[nodiscard]] const std::string& format() const { return format_; }

 private:
  void print_row(const std::vector<std::string>& cells);
  [[nodiscard]] std::string cell(const Json& answer, const std::string& key) const;

  Writer& out_;
  std::string format_;
  std::vector<std::string> columns_;
};

}  // namespace hirz
