// Lets a task or its result have a field that may be empty. Boost.Serialization 1.74 does not know
// std::optional.
#pragma once

#include <optional>

namespace hirz {

template <class Archive, class Value>
void serialize_optional(Archive& archive, std::optional<Value>& field) {
  bool is_there = field.has_value();
  archive& is_there;
  if (is_there && !field) field.emplace();
  if (is_there) archive&* field;
}

}  // namespace hirz
