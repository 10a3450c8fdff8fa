// The columns of a table that its reader has no use for. Passing over one that holds numbers could
// answer another question than was asked, so that needs a name which is known to be harmless.
#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace hirz {

// Such as id, name and note. The name is in lower case.
bool names_a_remark(std::string_view name);

class UnusedColumns {
 public:
  // A first column without a name is harmless too: pandas and R number their rows there.
  void add(std::size_t place, const std::string& name, bool is_harmless);
  void note_names(std::string_view source) const;
  // Refuses a digit in any but the harmless ones. The error does not name the place.
  void require_no_digit(std::span<const std::string_view> cells, std::string_view advice) const;

 private:
  std::vector<std::string> names_;  // as a message shows them
  std::map<std::size_t, std::string> unknown_;
};

}  // namespace hirz
