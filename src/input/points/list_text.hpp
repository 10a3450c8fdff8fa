// The lines of a file of points as one text, with the brackets that make lists. Other brackets, as
// in (w+1)^2 or \frac{1}{2}, belong to a number. The time is linear in the length.
#pragma once

#include <string>
#include <vector>

#include "input/text/table.hpp"

namespace hirz {

// A pair of brackets, by the places in the text from which and up to which its content goes.
struct BracketedList {
  char opening = 0;  // 0 for the whole text
  std::size_t first = 0;
  std::size_t last = 0;
  std::vector<BracketedList> members = {};
};

class ListText {
 public:
  // Refuses brackets that do not match, or that are nested too deeply.
  ListText(const std::vector<TextLine>& lines, std::string_view source);

  [[nodiscard]] const BracketedList& whole() const { return whole_; }
  // Plain text, in which each line ends with '\n'.
  [[nodiscard]] std::string_view between(std::size_t first, std::size_t last) const {
    return std::string_view(text_).substr(first, last - first);
  }
  // The content on one line.
  [[nodiscard]] std::string content_of(const BracketedList& list) const;
  [[nodiscard]] std::size_t line_at(std::size_t place) const;

 private:
  void find_lists(std::string_view source);
  [[nodiscard]] bool is_list(const BracketedList& brackets) const;

  std::string text_;
  std::vector<std::pair<std::size_t, std::size_t>> starts_;  // of each line, with its number
  BracketedList whole_;
};

}  // namespace hirz
