// The only file that includes <regex>.
#include "base/pattern.hpp"

#include <iterator>
#include <regex>

namespace hirz {

struct Pattern::Compiled {
  enum class Extent { all, start, any_part };

  std::regex expression;

  bool find(std::string_view text, Extent extent, Match* match) const {
    // An empty view may have no address, and then no group of it could be told from a missing one.
    const char* const first = text.empty() ? "" : text.data();
    const char* const last = first + text.size();
    std::cmatch found;
    const auto flags = extent == Extent::start ? std::regex_constants::match_continuous
                                               : std::regex_constants::match_default;
    const bool fits = extent == Extent::all
                          ? std::regex_match(first, last, found, expression)
                          : std::regex_search(first, last, found, expression, flags);
    if (match == nullptr) return fits;
    match->groups_.clear();
    for (const std::csub_match& group : found)
      match->groups_.push_back(group.matched ? std::string_view(group.first, group.second)
                                             : std::string_view());
    match->position_ = fits ? found.position() : 0;
    return fits;
  }
};

std::string Match::joined(std::initializer_list<std::size_t> groups) const {
  std::string text;
  for (const std::size_t group : groups) text += str(group);
  return text;
}

Pattern::Pattern(const char* expression, Case letters)
    : compiled_(std::make_shared<Compiled>(Compiled{std::regex(
          expression, letters == Case::ignored ? std::regex::ECMAScript | std::regex::icase
                                               : std::regex::ECMAScript)})) {}

bool Pattern::matches(std::string_view text, Match* match) const {
  return compiled_->find(text, Compiled::Extent::all, match);
}

bool Pattern::starts(std::string_view text, Match* match) const {
  return compiled_->find(text, Compiled::Extent::start, match);
}

bool Pattern::occurs_in(std::string_view text, Match* match) const {
  return compiled_->find(text, Compiled::Extent::any_part, match);
}

std::string Pattern::replaced_in(std::string_view text, const char* replacement) const {
  std::string result;
  std::regex_replace(std::back_inserter(result), text.data(), text.data() + text.size(),
                     compiled_->expression, replacement);
  return result;
}

}  // namespace hirz
