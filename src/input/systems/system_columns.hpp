// A table whose columns make systems (docs/systems.md).
#pragma once

#include <map>
#include <set>

#include "input/systems/typed_system.hpp"
#include "input/text/table.hpp"
#include "input/text/unused_columns.hpp"

namespace hirz {

class SystemColumns {
 public:
  SystemColumns(TextLine header, std::string_view source);

  // Otherwise it is a title.
  [[nodiscard]] bool is_header() const;
  // Notes the columns that are not used, and refuses one that may change the system.
  void require_usable() const;

  [[nodiscard]] std::string system_in(TextLine row);
  // Of the last row: a number that stands beside a whole system must be that system's.
  void require_agreement(const TypedSystem& typed) const;
  void note_last_row_of_sums() const;

 private:
  [[nodiscard]] bool has(const std::string& name) const { return places_.contains(name); }
  [[nodiscard]] std::string_view cell(const std::string& name) const;
  [[nodiscard]] std::string number(const std::string& name) const;
  [[nodiscard]] std::string points() const;
  void add_to_sums();
  [[noreturn]] void refuse(TextLine line, std::string_view problem) const;

  TextLine header_;
  std::string_view source_;
  char delimiter_;
  std::size_t count_ = 0;
  std::map<std::string, std::size_t> places_;  // by short name
  std::set<std::string> groups_;               // the endings of m and r: "", "0", "2"
  UnusedColumns unused_;
  std::string parameter_;  // an unused column that is named like one
  std::string repeated_;
  std::optional<bool> has_row_names_;
  TextLine row_;
  std::vector<std::string_view> cells_;
  std::map<std::string, double> sums_;
  std::size_t rows_ = 0;
  bool row_holds_sums_ = false;
};

}  // namespace hirz
