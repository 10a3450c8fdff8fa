
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(diagram_reader)

BOOST_AUTO_TEST_CASE(all_spellings_mean_the_same) {
  for (const char* text : {"8,8,6,2",
                           "8 8 6 2",
                           " 8, 8 , 6,2 ",
                           "8;8;6;2",
                           "8\t8\t6\t2",
                           "diag(8,8,6,2)",
                           "DIAG (8,8,6,2)",
                           "[8,8,6,2]",
                           "{8,8,6,2}",
                           "8^2,6,2",
                           "8^{2},6,2",
                           R"([8]^{\times 2},6,2)",
                           R"($\diag([8]^{\times 2},6,2)$)",
                           "[8]^{×2},6,2",
                           "8×2,6,2",
                           "[8]^2 6 2",
                           "8,8,6,2,0,0",
                           "8,8,6,2,,,",
                           R"("8","8","6","2","")",
                           R"("8,8,6,2")",
                           "8.0,8.0,6,2",
                           "8.000e+00 0.8E+01 6 2",
                           "8\u00A08 6 2"}) {
    BOOST_TEST(to_string(diag(text)) == "8,8,6,2", text);
  }
  for (const char* text : {"0", "diag()", "[]", "0,0", "∅"}) BOOST_TEST(diag(text).empty(), text);
}

BOOST_AUTO_TEST_CASE(files_as_people_save_them) {
  const auto utf16 = [](std::string_view text, bool little) {
    std::string bytes = little ? "\xFF\xFE" : "\xFE\xFF";
    for (const char c : text) bytes += little ? std::string{c, '\0'} : std::string{'\0', c};
    return bytes;
  };
  for (const std::string& bytes : std::vector<std::string>{
           "5,4\n3\n", "5,4\n3", "5,4\r\n3\r\n", "5,4\r3\r",
           "\xEF\xBB\xBF"
           "5,4\n3\n",
           "\n5,4\n\n,,\n3\n\n", "# two\n5,4 # first\n3\n", "####\n5,4,#first\n3 #LAST\n",
           "Diagrams for m = 6\na1,a2\n5,4\n3,\n", "sep=;\n5;4\n3;\n", "3\n5,4\n3\n",
           utf16("5,4\r\n3", true), utf16("5,4\n3\n", false)}) {
    BOOST_TEST(spelled(parse_diagrams(bytes, "file")) == "3 5,4");
  }
}

BOOST_AUTO_TEST_CASE(a_bad_line_is_never_skipped) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"5,4\n5,x\n", "line 2, column 3"},    {"5,,4\n", "line 1, column 4"},
      {"5,-4\n", "line 1, column 3"},        {"5,4\nend\n", "line 2, column 1"},
      {"x,8,6\n5\n", "line 1, column 1"},    {"daig(8,8)\n5\n", "line 1, column 1"},
      {"l,2\n5\n", "line 1, column 1"},      {"diag(5,4\n", "line 1, column 9"},
      {"5.5\n", "line 1, column 1"},         {"1e+999\n", "line 1, column 1"},
      {"#N/A,8,6\n5\n", "line 1, column 1"}, {"8,#REF!\n", "line 1, column 3"},
      {"[] 5\n", "line 1, column 4"},        {"5\n####;8\n", "line 2, column 1"},
      {"8,8,####\n", "line 1, column 5"},    {"8;8;\"#NV\"\n", "line 1, column 6"},
      {"8.000\n", "line 1, column 1"},       {"70000\n", "from 0 to 65535"},
      {"[5,4],[3]\n", "line 1, column 7"},   {"5^9999999,5^2\n", "too long"},
      {"8×2,y\n", "line 1, column 5"},       {"a\nb\nc\nd\n5\n", "line 4"}};
  for (const auto& bad : cases) {
    const std::string message =
        error_of(Exit::bad_input, [&] { parse_diagrams(bad.first, "file"); });
    BOOST_TEST(contains(message, bad.second), bad.first << " gave: " << message);
  }
}

BOOST_AUTO_TEST_CASE(systems_use_the_same_reader) {
  for (const char* text : {"L_2(3,9;5,4^2,1)", "l2(3, 9; 4, 1, 5, 4)",
                           R"(\sys_{2}(3,9;5,4^{\times 2},1,0))", R"x("L_2(3,9;5 4×2 1)",,)x"}) {
    BOOST_TEST(to_string(std::get<SurfaceSystem>(parse_system(text, "test"))) ==
               "L_2(3,9;5,4^2,1)");
  }
  BOOST_TEST(to_string(std::get<PlaneSystem>(parse_system("L(10;3^7,4^2)", "test"))) ==
             "L(10;4^2,3^7)");
  BOOST_TEST(
      contains(error_of(Exit::bad_input, [] { parse_system("L(3,4;2)", "test"); }), "column 4"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
