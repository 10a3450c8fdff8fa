// Lines are broken at blanks, before the column 80.
#include "report/paragraph.hpp"

namespace hirz {

std::string paragraph(std::string text, Length length) {
  constexpr std::size_t width = 80;
  for (std::size_t start = 0; length == Length::brief && text.size() - start > width;) {
    const std::size_t blank = text.rfind(' ', start + width);
    if (blank == std::string::npos || blank < start) break;
    text[blank] = '\n';
    start = blank + 1;
  }
  return text.empty() ? text : text + '\n';
}

}  // namespace hirz
