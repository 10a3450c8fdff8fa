#include "common/stored_json.hpp"

#include "common/error.hpp"
#include "common/files.hpp"
#include "common/text.hpp"

namespace hirz {

std::string program_version() {
  return "hirz " HIRZ_VERSION;
}

Json stored_header(std::string_view format, int version) {
  return {{"format", format}, {"version", version}, {"program", program_version()}};
}

void require_format(const Json& json, std::string_view format, int version) {
  if (json.at("format") != format) {
    fail(Exit::bad_input, "its format is {}, not \"{}\"", printable(json.at("format").dump()),
         format);
  }
  if (json.at("version") != version) {
    fail(Exit::bad_input, "unknown format version {}: {} reads version {}",
         printable(json.at("version").dump()), program_version(), version);
  }
}

std::string stored_text(const Json& json) {
  const auto dump = [](const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
  };
  std::string text = "{";
  for (const auto& [key, value] : json.items()) {
    text += fmt::format("{}\n{}: ", text.size() > 1 ? "," : "", dump(key));
    if (!value.is_array() || value.empty()) {
      text += dump(value);
      continue;
    }
    for (std::size_t i = 0; i < value.size(); ++i)
      text += (i == 0 ? "[\n" : ",\n") + dump(value[i]);
    text += "\n]";
  }
  return text + "\n}\n";
}

Json parse_json(const std::string& text) {
  constexpr int deepest = 16;
  int depth = 0;
  bool in_string = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '"') in_string = !in_string;
    if (in_string && c == '\\') ++i;
    if (!in_string && (c == ']' || c == '}')) --depth;
    if (!in_string && (c == '[' || c == '{') && ++depth > deepest)
      fail(Exit::bad_input, "it is nested too deeply");
  }
  try {
    return Json::parse(text);
  } catch (const Json::exception& error) {
    fail(Exit::bad_input, "it is truncated, or not JSON: {}", printable(error.what()));
  }
}

void read_stored(const std::filesystem::path& path, const std::function<void(const Json&)>& use) {
  const std::string text = read_file(path);
  try {
    use(parse_json(text));
  } catch (const Json::exception& error) {
    fail(Exit::bad_input, "cannot use {}: it is damaged: {}", path.string(),
         printable(error.what()));
  } catch (const Error& error) {
    fail(error.code(), "cannot use {}: {}", path.string(), error.what());
  }
}

std::int64_t integer_in(const Json& value, std::string_view name, std::int64_t low,
                        std::int64_t high) {
  return parse_integer(value.dump(), name, low, high);
}

const Json& array_at(const Json& json, const char* key) {
  if (!json.at(key).is_array()) fail(Exit::bad_input, "\"{}\" is not a list", key);
  return json.at(key);
}

}  // namespace hirz
