// No reader passes over what it does not understand: one changed letter, prime, bracket or
// separator changes the reading, or is refused. Every such change of each sample is tried.
#include <set>

#include "input/points/expression.hpp"
#include "input/readings.hpp"
#include "input/systems/system_reader.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(input_changes)

struct Sample {
  std::string text;
  // Replacements, as two characters each, that give another spelling of the same thing.
  std::set<std::string> synonyms = {};
};

std::vector<std::string> single_changes(const Sample& sample) {
  const std::string& text = sample.text;
  std::vector<std::string> changed;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    // After a backslash, a bracket is LaTeX's start or end of a formula, which is decoration.
    if (at > 0 && text[at - 1] == '\\') continue;
    for (const char added : std::string_view("'\"q()[]{}|"))
      changed.push_back(std::string(text).insert(at, 1, added));
    for (const std::string_view kind : {"EHFCLPehfclpijqwxz", "()[]{}|<>", ",;:", "'"}) {
      if (at == text.size() || kind.find(text[at]) == std::string_view::npos) continue;
      if (!sample.synonyms.contains({text[at], ' '}))
        changed.push_back(std::string(text).erase(at, 1));
      for (const char other : kind) {
        if (other != text[at] && !sample.synonyms.contains({text[at], other}))
          changed.push_back(std::string(text).replace(at, 1, 1, other));
      }
    }
  }
  return changed;
}

template <class Reader>
void require_every_change_to_show(const std::vector<Sample>& samples, const Reader& read) {
  for (const Sample& sample : samples) {
    const std::string reading = read(sample.text);
    for (const std::string& changed : single_changes(sample)) {
      std::string found = "refused";
      error_of(Exit::bad_input, [&] { found = read(changed); });
      BOOST_TEST(found != reading, changed << " is read as " << sample.text << " is");
    }
  }
}

// A point that is named only once can have any name, so each is named twice here.
BOOST_AUTO_TEST_CASE(in_a_system) {
  require_every_change_to_show(
      {{"L(13;4^10,3)", {"Ll", "L ", ",;", ";,"}},
       {"[9;3,2]", {",;"}},
       {"L_2(3,9;4^{2})", {"Ll"}},
       {"L_{(4,2)}(2^5)", {"Ll"}},
       {"4H+H-2E_1-E_2'-E_1-E_2'"},
       {"9H+H-3E_1-e_1-4E_1-e_1"},
       {"|9H+H-2(E_1+E_2)-E_1-E_2|"},
       {R"(9H+H-\sum_{i=1}^{2}E'_i-E'_1)"},
       {"9H+H-E_1-...-E_5"},
       {"L(9;3p_1+p_1'+4p_1+p_1')", {"Ll", "L "}},
       {"F_2:3C+C+9F+F", {"Ff"}}},
      [](const std::string& text) { return to_string(parse_system(text, {"test"}).system); });
}

BOOST_AUTO_TEST_CASE(in_a_diagram) {
  require_every_change_to_show(
      {{"8,8,6,2", {",;"}},
       {"[8]^{2},6", {",;", ", "}},
       {"{{5,4},{3,2}}", {",;", ", "}},
       {R"("8","6")", {",;"}}},
      [](const std::string& text) { return spelled(parse_diagrams("1\n" + text, "test")); });
}

BOOST_AUTO_TEST_CASE(in_a_file_of_points) {
  const GroundField field = parse_field("w^2+w+1", 0);
  require_every_change_to_show({{"1:2w:3\n4:5:6"},
                                {"1/2,w^{2}\n3,4", {",;"}},
                                {"{{1,2,3},{4,w,6}}", {",;", ", "}},
                                {"[(1:2:3),(4:w:6)]", {",;", ", "}},
                                {"([1:0],[1:2])", {",;", ", "}},
                                {"matrix{{1,2,4},{1,3,2}}", {",;", ", "}},
                                {"| 1 2 4 |\n| 1 3 2 |"},
                                {R"(0.1(6),\frac{1}{w})", {",;"}}},
                               [&](const std::string& text) { return points_in(text, field); });
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
