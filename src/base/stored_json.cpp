// The strict reader builds the library's tree from the events of its parser.
#include "base/stored_json.hpp"

#include <algorithm>
#include <vector>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"

namespace hirz {
namespace {

// The library's own reader would let a key stand twice, and nest without a limit.
class StrictReader : public Json::json_sax_t {
 public:
  StrictReader(Json& result, std::string_view long_list, const EntryTaker& take)
      : next_(&result), long_list_(long_list), take_(take) {}

  bool null() override { return add(nullptr); }
  bool boolean(bool value) override { return add(value); }
  bool number_integer(number_integer_t value) override { return add(value); }
  bool number_unsigned(number_unsigned_t value) override { return add(value); }
  bool number_float(number_float_t value, const string_t& /*text*/) override { return add(value); }
  bool string(string_t& value) override { return add(value); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override {
    open(Json::object());
    // An object that grows copies all that it holds.
    members().reserve(open_.size() == 1 ? 32 : 8);
    return true;
  }
  bool start_array(std::size_t /*size*/) override { return open(Json::array()); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }
  bool key(string_t& name) override {
    // Each key is compared with all before it.
    constexpr std::size_t most_keys = 1000;
    if (members().size() == most_keys)
      fail(Exit::bad_input, "an object has over {} keys", most_keys);
    const auto [member, is_new] = members().emplace(name, Json());
    if (!is_new) fail(Exit::bad_input, "the key \"{}\" is given twice", printable(name));
    next_ = &member->second;
    if (open_.size() == 1) is_taking_ = take_ && name == long_list_;
    return true;
  }
  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const Json::exception& error) override {
    fail(Exit::bad_input, "it is truncated, or not JSON: {}", printable(error.what()));
  }

 private:
  Json::object_t& members() { return open_.back()->get_ref<Json::object_t&>(); }
  bool add(Json value) {
    if (!open_.empty() && open_.back()->is_array()) next_ = &open_.back()->emplace_back();
    *next_ = std::move(value);
    return true;
  }
  bool open(Json empty) {
    constexpr std::size_t deepest = 16;
    if (open_.size() == deepest) fail(Exit::bad_input, "it is nested too deeply");
    add(std::move(empty));
    open_.push_back(next_);
    return true;
  }
  bool close() {
    open_.pop_back();
    if (is_taking_ && open_.size() == 2 && open_.back()->is_array()) {
      auto& entries = open_.back()->get_ref<Json::array_t&>();
      is_taking_ = entries.size() == 1 && take_(entries.back());
      if (is_taking_) entries.clear();
    }
    return true;
  }

  Json* next_;               // the place of the latest key or value
  std::vector<Json*> open_;  // only the last of them grows, so none moves
  std::string_view long_list_;
  const EntryTaker& take_;
  bool is_taking_ = false;
};

}  // namespace

std::string json_text(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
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
  return stored_text(json, {}, 0, {});
}

std::string stored_text(const Json& json, std::string_view long_list, std::size_t length,
                        const std::function<std::string(std::size_t)>& entry) {
  std::string text = "{";
  for (const auto& [key, value] : json.items()) {
    text += fmt::format("{}\n{}: ", text.size() > 1 ? "," : "", json_text(key));
    const bool is_long = length > 0 && key == long_list;
    if (!is_long && (!value.is_array() || value.empty())) {
      text += json_text(value);
      continue;
    }
    for (std::size_t i = 0; i < (is_long ? length : value.size()); ++i) {
      text += i == 0 ? "[\n" : ",\n";
      text += is_long ? entry(i) : json_text(value[i]);
    }
    text += "\n]";
  }
  text += "\n}\n";
  return text;
}

// Once memory has run out, the library cannot even free a tree, and the program would abort.
void require_memory_for_json(std::string_view text, std::string_view name) {
  // Counting is a tenth of the time of a report, and a small text fits whatever it holds.
  constexpr std::uint64_t most_for_a_byte = 512;
  if (text.size() <= memory_limit() / most_for_a_byte) return;
  const auto count = [&](char c) { return static_cast<double>(std::ranges::count(text, c)); };
  // The bytes of an object, a list, an entry of a list that grows, and a string that is no key.
  const double keys = count(':');
  require_memory(2.0 * static_cast<double>(text.size()) + 430 * count('{') + 64 * count('[') +
                     48 * std::max(count(',') - keys, 0.0) +
                     64 * std::max(count('"') / 2 - keys, 0.0),
                 fmt::format("reading {}", name));
}

Json parse_json(const std::string& text) {
  return parse_json(text, {}, {});
}

Json parse_json(const std::string& text, std::string_view long_list, const EntryTaker& take) {
  // The library stops at a zero byte, and would not see what follows.
  if (text.find('\0') != std::string::npos)
    fail(Exit::bad_input, "it is truncated, or not JSON: it has a zero byte");
  Json result;
  StrictReader reader(result, long_list, take);
  Json::sax_parse(text, &reader);
  return result;
}

void read_stored(const std::filesystem::path& path, const std::function<void(const Json&)>& use) {
  use_stored(path, read_file(path), use);
}

void use_stored(const std::filesystem::path& path, const std::string& text,
                const std::function<void(const Json&)>& use) {
  require_memory_for_json(text, path.string());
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
