#include "common/stored_json.hpp"

#include <algorithm>

#include "common/error.hpp"
#include "common/files.hpp"
#include "common/text.hpp"

namespace hirz {
namespace {

// It passes over errors of syntax, which the parser reports afterwards.
class StrictnessCheck : public Json::json_sax_t {
 public:
  bool null() override { return true; }
  bool boolean(bool /*value*/) override { return true; }
  bool number_integer(number_integer_t /*value*/) override { return true; }
  bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
  bool string(string_t& /*value*/) override { return true; }
  bool binary(binary_t& /*value*/) override { return true; }
  bool start_object(std::size_t /*size*/) override { return open(); }
  bool start_array(std::size_t /*size*/) override { return open(); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }
  bool key(string_t& name) override {
    if (std::find(keys_.begin() + starts_.back(), keys_.end(), name) != keys_.end())
      fail(Exit::bad_input, "the key \"{}\" is given twice", printable(name));
    keys_.push_back(name);
    return true;
  }
  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const Json::exception& /*error*/) override {
    return false;
  }

 private:
  bool open() {
    constexpr std::size_t deepest = 16;
    if (starts_.size() == deepest) fail(Exit::bad_input, "it is nested too deeply");
    starts_.push_back(std::ssize(keys_));
    return true;
  }
  bool close() {
    keys_.resize(starts_.back());
    starts_.pop_back();
    return true;
  }

  std::vector<std::string> keys_;  // of all the objects that are open
  std::vector<std::ptrdiff_t> starts_;
};

}  // namespace

std::string program_version() {
  return "hirz " HIRZ_VERSION;
}

Json stored_header(std::string_view format, int version) {
  return {{"format", format}, {"version", version}, {"program", program_version()}};
}

int require_format(const Json& json, std::string_view format, int newest) {
  if (json.at("format") != format) {
    fail(Exit::bad_input, "its format is {}, not \"{}\"", printable(json.at("format").dump()),
         format);
  }
  const Json& version = json.at("version");
  if (!version.is_number_integer() || version < 1 || version > newest) {
    fail(Exit::bad_input, "unknown format version {}: {} reads versions up to {}",
         printable(version.dump()), program_version(), newest);
  }
  return version;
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
  // The library stops at a zero byte, and would not see what follows.
  if (text.find('\0') != std::string::npos)
    fail(Exit::bad_input, "it is truncated, or not JSON: it has a zero byte");
  StrictnessCheck check;
  Json::sax_parse(text, &check);
  try {
    return Json::parse(text);
  } catch (const Json::exception& error) {
    fail(Exit::bad_input, "it is truncated, or not JSON: {}", printable(error.what()));
  }
}

void read_stored(const std::filesystem::path& path, const std::function<void(const Json&)>& use) {
  use_stored(path, read_file(path), use);
}

void use_stored(const std::filesystem::path& path, const std::string& text,
                const std::function<void(const Json&)>& use) {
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
  if (value.is_number_integer() && value >= low && value <= high &&
      value.is_number_unsigned() == (value.get<std::int64_t>() >= 0))
    return value;
  return parse_integer(value.dump(), name, low, high);
}

const Json& array_at(const Json& json, const char* key) {
  if (!json.at(key).is_array()) fail(Exit::bad_input, "\"{}\" is not a list", key);
  return json.at(key);
}

}  // namespace hirz
