// Reading and writing the JSON files that hirz stores. Each names its format, its version and the
// program. Anything may have happened to such a file, so the reader is stricter than the library's.
#pragma once

#include <filesystem>
#include <functional>
#include <nlohmann/json.hpp>
#include <string>

#include "base/json_fwd.hpp"
#include "base/version.hpp"

namespace hirz {

// On one line. Bytes that are not UTF-8, as a path may have them, are replaced.
std::string json_text(const Json& json);

Json stored_header(std::string_view format, int version);
// Returns the version, which must be from 1 to `newest`.
int require_format(const Json& json, std::string_view format, int newest);

// One line for each key, and for each entry of a list.
std::string stored_text(const Json& json);
// The same, where `entry` gives the texts of the entries of one list, which is empty in `json`.
std::string stored_text(const Json& json, std::string_view long_list, std::size_t length,
                        const std::function<std::string(std::size_t)>& entry);

// Call before parsing a file that may be large.
void require_memory_for_json(std::string_view text, std::string_view name);

// Refuses deep nesting, which would overflow the stack later, and a key that is given twice, of
// which readers would keep different values.
Json parse_json(const std::string& text);
// The same without the tree of one long list of objects, which would take most of the time and the
// memory. `take` is offered each entry, until it declines one. That one and all after it stay.
using EntryTaker = std::function<bool(const Json&)>;
Json parse_json(const std::string& text, std::string_view long_list, const EntryTaker& take);

// Any complaint of the parser or of `use` becomes an Error that names the file.
void read_stored(const std::filesystem::path& path, const std::function<void(const Json&)>& use);
// The same for text that has been read already.
void use_stored(const std::filesystem::path& path, const std::string& text,
                const std::function<void(const Json&)>& use);

// Unlike the library's conversions, these take no fraction for an integer and no null for a list.
std::int64_t integer_in(const Json& value, std::string_view name, std::int64_t low,
                        std::int64_t high);
const Json& array_at(const Json& json, const char* key);

}  // namespace hirz
