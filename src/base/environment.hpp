// Reading environment variables.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>

namespace hirz {

// An empty variable counts as unset.
inline std::optional<std::string> environment(const char* name) {
  const char* value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): hirz sets none
  return value != nullptr && *value != 0 ? std::optional<std::string>(value) : std::nullopt;
}

// The number that the variable starts with.
inline std::optional<std::int64_t> environment_number(const char* name) {
  const std::optional<std::string> value = environment(name);
  return value ? std::optional<std::int64_t>(std::strtoll(value->c_str(), nullptr, 10))
               : std::nullopt;
}

}  // namespace hirz
