// A list as text. fmt::join does the same, but adds over a second to the compilation of each module
// that uses it.
#pragma once

#include <string>
#include <string_view>
#include <type_traits>

namespace hirz {

// Of whole numbers, or of strings.
template <class Range>
std::string join(const Range& items, std::string_view separator) {
  std::string text;
  std::string_view before;
  for (const auto& item : items) {
    text += before;
    if constexpr (std::is_integral_v<std::remove_cvref_t<decltype(item)>>) {
      text += std::to_string(item);
    } else {
      text += item;
    }
    before = separator;
  }
  return text;
}

}  // namespace hirz
