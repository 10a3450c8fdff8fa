#include "notation/points.hpp"

#include "notation/expression.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(notation_points)

std::string points_in(const std::string& text, const GroundField& field) {
  std::string found;
  for (const std::optional<ChartPoint>& point : read_points(text, "file", field).points)
    found += field.text_of(point.value().x) + ',' + field.text_of(point.value().y) +
             (point.value().at_infinity ? ",0 " : " ");
  return found;
}

BOOST_AUTO_TEST_CASE(lists_are_read_as_systems_and_papers_print_them) {
  const GroundField field = parse_field("w^2+w+1", 0);
  for (const char* text :
       {"1:0:0\n1/2:w:1\n-1:w^2:1\n",
        "o5 = {{1, 0, 0}, {1/2, w, 1},\n      {-1, -w-1, 1}}\n\no5 : List\n",
        "[(1, 0, 0), (Fraction(1, 2), w, 1), (-1, w**2, 1)]",
        "[(1 : 0 : 0), (1/2 : w : 1), (-1 : -w - 1 : 1)]",
        "[\n    [ 1, 0, 0 ],\n    [ 1/2, w, 1 ],\n    [ -1, -w - 1, 1 ]\n]\n",
        "{@ (1 : 0 : 0), (1/2 : w : 1), (-1 : -w - 1 : 1) @}",
        "P_2 = [1:2w:2], P_1 = [1:0:0],\nP_3 = [\u22121:w^2:1].",
        R"($P_{1}=(1:0:0)$, \quad $P_{2}=(\frac{1}{2}:w:1)$, $P_3=(-1:w^{2}:1)$)",
        "```csv\nx,y,z\n1,0,0\n0.5,w,1\n-1,w^2,1\n```\n",
        "| name | z | x | y | m |\n|---|---|---|---|---|\n| A | 0 | 1 | 0 | 2 |\n| B | 1 | 1/2 | w "
        "| 1 |\n| C | 1 | -1 | w^2 | 1 |\n"}) {
    std::string found;
    BOOST_TEST(error_of(Exit::bad_input, [&] { found = points_in(text, field); }) == "no error");
    BOOST_TEST(found == "1,0,0 1/2,w -1,-w-1 ", text << " gave " << found);
  }
}

BOOST_AUTO_TEST_CASE(a_bad_point_is_refused_with_its_line) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"1:2:3\n0:1:0\n2:4:6\n", "line 3"},   {"1,1\n\n8,8\n", "line 3"},
      {"1:1:1\n0:0:0\n", "line 2"},          {"1:1:1\n7:14:0\n", "line 2"},
      {"[(1,1),\n(1/14,2)]", "line 2"},      {"1,1\n2,w\n", "line 2"},
      {"1,1\n1,2,3,4\n", "line 2"},          {"[(1,1),\n(2,3", "line 2"},
      {"P_1 = (1,1)\nP_2 = (1,8)", "line 2"}};
  for (const auto& bad : cases) {
    const std::string message =
        error_of(Exit::bad_input, [&] { points_in(bad.first, GroundField(7)); });
    BOOST_TEST(contains(message, bad.second), bad.first << " gave " << message);
  }
}

BOOST_AUTO_TEST_CASE(only_an_irreducible_polynomial_makes_a_field) {
  const auto refusal = [](const char* text, std::uint64_t prime) {
    return error_of(Exit::bad_input, [&] { parse_field(text, prime); });
  };
  BOOST_TEST(refusal("w^2+1", 3) == "no error");
  BOOST_TEST(contains(refusal("w^2+1", 5), "reducible"));
  BOOST_TEST(contains(refusal("w^4+4", 0), "reducible"));
  BOOST_TEST(contains(refusal("(w+1)^2", 0), "reducible"));
  for (const char* text : {"7", "w^2+v", "w^33-2", "w^999999999", "1/w"})
    BOOST_TEST(refusal(text, 0) != "no error", text);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
