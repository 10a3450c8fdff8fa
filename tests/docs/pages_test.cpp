// The manual shows what its commands really print, and its links lead somewhere.
#include <set>
#include <sstream>

#include "base/pattern.hpp"
#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(docs_pages, Scratch)

struct Example {
  std::string command;
  std::string printed;
};

// A line that starts with "$ " is a command, and the lines up to the next are what it prints.
std::vector<Example> examples_in(const std::string& text) {
  std::vector<Example> examples;
  std::istringstream page(text);
  bool in_output = false;
  for (std::string line; std::getline(page, line);) {
    if (line.starts_with("$ ")) {
      examples.push_back({line.substr(2), ""});
      in_output = true;
    } else if (line.starts_with("```")) {
      in_output = false;
    } else if (in_output) {
      examples.back().printed += line + '\n';
    }
  }
  return examples;
}

// As GitHub makes them from the headings.
std::set<std::string> anchors_in(const std::string& text) {
  std::set<std::string> anchors;
  std::istringstream page(text);
  for (std::string line; std::getline(page, line);) {
    if (!line.starts_with('#')) continue;
    std::string anchor;
    for (const unsigned char c : line.substr(line.find(' ') + 1)) {
      if (std::isalnum(c) != 0 || c == '-' || c == '_' || c == ' ')
        anchor += c == ' ' ? '-' : static_cast<char>(std::tolower(c));
    }
    anchors.insert(anchor);
  }
  return anchors;
}

std::set<std::filesystem::path> pages() {
  std::set<std::filesystem::path> found{source_path("README.md"), source_path("CHANGELOG.md"),
                                        source_path("src/README.md"), source_path("data/README.md"),
                                        source_path("formal/README.md")};
  for (const auto& entry : std::filesystem::directory_iterator(source_path("docs"))) {
    if (entry.path().extension() == ".md") found.insert(entry.path());
  }
  return found;
}

BOOST_AUTO_TEST_CASE(every_example_prints_what_its_page_shows) {
  run("ln -s \"$SOURCE\"/data .", 0);
  BOOST_TEST(examples_in(read(source_path("docs/tutorial.md"))).size() > 10U);
  for (const std::filesystem::path& page : pages()) {
    for (const auto& [command, printed] : examples_in(read(page)))
      BOOST_TEST(run("{ " + command + "; } 2>&1", 0).out == printed, page << ": " << command);
  }
}

BOOST_AUTO_TEST_CASE(every_link_has_its_file_and_its_heading) {
  const Pattern link(R"(\]\(([\w./-]*)(?:#([\w-]+))?\))");
  int links = 0;
  for (const std::filesystem::path& page : pages()) {
    const std::string text = read(page);
    Match match;
    for (std::string_view rest = text; link.occurs_in(rest, &match); ++links) {
      const auto target = match.length(1) == 0 ? page : page.parent_path() / match.str(1);
      BOOST_TEST(
          (exists(target) && (!match.has(2) || anchors_in(read(target)).contains(match.str(2)))),
          page << ": " << match.str());
      rest.remove_prefix(match.position() + match.length());
    }
  }
  BOOST_TEST(links > 100);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
