// One or two digits that are followed by exactly three could be one number.
#include "input/text/thousands.hpp"

#include <algorithm>

namespace hirz {

bool could_split_thousands(std::string_view number, std::string_view next) {
  const auto digits = [](std::string_view text) {
    return std::min(text.find_first_not_of("0123456789"), text.size());
  };
  if (number.starts_with('-')) number.remove_prefix(1);
  return !number.empty() && number.size() < 3 && digits(number) == number.size() &&
         number[0] != '0' && digits(next) == 3;
}

bool splits_thousands(std::string_view number, std::string_view next) {
  return next.starts_with('0') && could_split_thousands(number, next);
}

}  // namespace hirz
