#include "diagram/reader.hpp"

#include "common/error.hpp"
#include "common/files.hpp"
#include "common/limits.hpp"
#include "common/scanner.hpp"
#include "common/text.hpp"

namespace hirz {
namespace {

SymbolicDiagram scan_diagram(Scanner scanner, bool allow_x) {
  SymbolicDiagram result;
  if (scanner.accept("\u2205") || scanner.accept("\\varnothing")) {
    scanner.finish();
    return result;
  }
  if (!scanner.accept("diag")) scanner.accept("\\diag");
  const auto repeats =
      scanner.list({"a layer's height", limits::layer_height, limits::layers, allow_x});
  scanner.finish();
  result.layers.reserve(repeats.size());
  for (const Repeat& repeat : repeats) {
    if (repeat.value == Scanner::symbol_x) {
      result.unknowns += static_cast<int>(repeat.count);
    } else if (result.unknowns > 0) {
      scanner.error("every x must come after the numbers");
    } else {
      result.layers.insert(result.layers.end(), repeat.count, static_cast<Layer>(repeat.value));
    }
  }
  trim(result.layers);
  return result;
}

Family parse_family(FamilyKind kind, const std::string& argument, int m) {
  if (m == 0) {
    fail(Exit::bad_input, "the family {} needs a multiplicity: give --multiplicity M", argument);
  }
  Scanner scanner(argument, "SET");
  scanner.expect(signature(kind).name);
  Family family{kind, m, {}};
  if (scanner.accept(":")) {
    do {
      family.parameters.push_back(static_cast<int>(scanner.number("a parameter", limits::layers)));
    } while (scanner.accept(","));
  }
  scanner.finish();
  return family;
}

}  // namespace

Diagram parse_diagram(std::string_view text, std::string_view source, std::size_t line) {
  return scan_diagram(Scanner(text, source, line), false).layers;
}

SymbolicDiagram parse_symbolic(std::string_view text, std::string_view source) {
  return scan_diagram(Scanner(text, source), true);
}

DiagramList parse_diagrams(std::string bytes, std::string_view source) {
  DiagramList diagrams;
  for_each_record(std::move(bytes), source, [&](std::string_view line, std::size_t number) {
    diagrams.push_back(parse_diagram(line, source, number));
  });
  diagrams.sort_unique();
  return diagrams;
}

Product read_set(const std::string& argument, int m) {
  const std::optional<FamilyKind> kind = family_kind(argument.substr(0, argument.find(':')));
  std::error_code ignored;
  const bool is_file = argument == "-" || std::filesystem::exists(argument, ignored);
  if (kind && (!is_file || argument.find(':') != std::string::npos)) {
    return build(parse_family(*kind, argument, m));
  }
  if (!is_file) {
    fail(Exit::bad_input, "SET '{}' is not a file, '-', or a family such as setbignb:51,8",
         printable(argument));
  }
  return as_product(
      parse_diagrams(read_file(argument), argument == "-" ? "standard input" : argument));
}

}  // namespace hirz
