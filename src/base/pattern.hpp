// Regular expressions, in the syntax of ECMAScript. They are those of the standard library, behind
// a header that costs nothing to compile: each file that includes <regex> takes seven seconds
// longer.
//
// Matching recurses once for each character, so a caller must keep its text short.
#pragma once

#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace hirz {

// It refers to the text that was matched. Group 0 is the whole match.
class Match {
 public:
  // Whether the group took part in the match. If not, its text is empty.
  [[nodiscard]] bool has(std::size_t group) const {
    return group < groups_.size() && groups_[group].data() != nullptr;
  }
  [[nodiscard]] std::size_t length(std::size_t group = 0) const {
    return has(group) ? groups_[group].size() : 0;
  }
  [[nodiscard]] std::string str(std::size_t group = 0) const {
    return has(group) ? std::string(groups_[group]) : "";
  }
  // For alternatives, of which only one has matched.
  [[nodiscard]] std::string joined(std::initializer_list<std::size_t> groups) const;
  // Of the whole match, in the text.
  [[nodiscard]] std::size_t position() const { return position_; }

 private:
  friend class Pattern;
  std::vector<std::string_view> groups_;
  std::size_t position_ = 0;
};

class Pattern {
 public:
  enum class Case { matters, ignored };
  explicit Pattern(const char* expression, Case letters = Case::matters);

  // All of the text, its start, or any part of it.
  bool matches(std::string_view text, Match* match = nullptr) const;
  bool starts(std::string_view text, Match* match = nullptr) const;
  bool occurs_in(std::string_view text, Match* match = nullptr) const;

  // In the replacement, $1 stands for the first group.
  [[nodiscard]] std::string replaced_in(std::string_view text, const char* replacement) const;

 private:
  struct Compiled;
  std::shared_ptr<const Compiled> compiled_;
};

}  // namespace hirz
