#include "base/stored_json.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(base_json)

BOOST_AUTO_TEST_CASE(the_strict_reader_agrees_with_the_library) {
  std::string wide = "{";
  for (int i = 0; i < 100; ++i) wide += fmt::format(R"("k{0}":[{{"k0":{0}}},[{0}]],)", i);
  for (const std::string& text : std::vector<std::string>{
           "7", "null", "[]", "{}", R"("\u00e9")", wide + R"("":{}})",
           R"([[],[[1],{"b":[true,false,null],"a":{"b":-2}},0.5],18446744073709551615,"x"])"})
    BOOST_TEST(parse_json(text).dump() == Json::parse(text).dump());
}

BOOST_AUTO_TEST_CASE(each_entry_of_the_long_list_is_either_taken_or_left_in_its_place) {
  const auto taken_and_left = [](const std::string& text) {
    Json taken = Json::array();
    const Json left = parse_json(text, "long", [&](const Json& entry) {
      if (entry.contains("bad")) return false;
      taken.push_back(entry);
      return true;
    });
    return taken.dump() + left.dump();
  };
  BOOST_TEST(taken_and_left(R"({"a":[{}],"long":[{"long":[{}]},{"b":1}],"z":[{}]})") ==
             R"([{"long":[{}]},{"b":1}]{"a":[{}],"long":[],"z":[{}]})");
  BOOST_TEST(taken_and_left(R"({"long":[{"b":1},{"bad":0},{"b":2}]})") ==
             R"([{"b":1}]{"long":[{"bad":0},{"b":2}]})");
  BOOST_TEST(taken_and_left(R"({"long":[{"b":1},7,{"b":2}]})") ==
             R"([{"b":1}]{"long":[7,{"b":2}]})");
  for (const std::string text : {R"({"long":{"a":{}}})", R"({"a":{"long":[{}]}})", "[[{}]]"})
    BOOST_TEST(taken_and_left(text) == "[]" + text);
}

BOOST_AUTO_TEST_CASE(a_cut_at_any_byte_is_refused) {
  const std::string text = R"({"a":[1,{"b":"c"}],"d":null})";
  for (std::size_t length = 0; length < text.size(); ++length) {
    BOOST_TEST(contains(error_of(Exit::bad_input, [&] { parse_json(text.substr(0, length)); }),
                        "truncated"));
  }
  BOOST_TEST(contains(error_of(Exit::bad_input, [&] { parse_json(text + "{}"); }), "not JSON"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
