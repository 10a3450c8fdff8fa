// The combinatorics: the paper's sections 1 and 2, and draw.
#include "base/join.hpp"
#include "base/limits.hpp"
#include "base/stored_json.hpp"
#include "cli/command.hpp"
#include "geometry/reduce.hpp"
#include "paper/sets/batch_text.hpp"
#include "paper/sets/h_tails.hpp"
#include "paper/sets/reductions.hpp"
#include "paper/sets/set_reader.hpp"
#include "report/paper/diagram_sets.hpp"

namespace hirz {
namespace {

constexpr std::int64_t most_reductions = 2'000'000'000;

int reductions(const Arguments& arguments) {
  return arguments.integer("K", 1, most_reductions);
}

int height(const Arguments& arguments) {
  return arguments.integer("H", arguments.multiplicity() + 1, limits::layer_height);
}

DiagramSet set_argument(const Arguments& arguments, Context& context, int m,
                        const std::string& name = "SET") {
  DiagramSet set(context.read_set(arguments.text(name), m));
  if (set.size() == 0) note(fmt::format("{} is empty", name));
  return set;
}

DiagramList written_out(const DiagramSet& set) {
  constexpr double least_bytes_each = 32;
  require_memory(least_bytes_each * static_cast<double>(set.size()), "the set, written out,");
  DiagramList list;
  set.for_each([&](DiagramView diagram) { list.push_back(diagram); });
  return list;
}

Exit print_reduced(const Arguments& arguments, Context& context, const Diagram& diagram,
                   bool reducible) {
  const std::string text = reducible ? to_string(diagram) : "NOT REDUCIBLE";
  context.out.line(arguments.json()
                       ? json_text(Json{{"reducible", reducible},
                                        {"diagram", reducible ? to_json(diagram) : Json()}})
                       : text);
  return reducible ? Exit::done : Exit::not_decided;
}

Exit run_sequence_reduce(const Arguments& arguments, Context& context) {
  const int m = arguments.multiplicity();
  const int times = arguments.has("K") ? reductions(arguments) : 1;
  Diagram diagram = arguments.diagram();
  const bool reducible = sequence_reduce(m, times, diagram) == times;
  return print_reduced(arguments, context, diagram, reducible);
}

Exit run_top_reduce(const Arguments& arguments, Context& context) {
  Diagram diagram = arguments.diagram();
  top_reduce(arguments.multiplicity(), diagram);
  context.out.line(arguments.json() ? json_text(Json{{"diagram", to_json(diagram)}})
                                    : to_string(diagram));
  return Exit::done;
}

Exit run_red(const Arguments& arguments, Context& context) {
  const int m = arguments.multiplicity();
  const int times = reductions(arguments);
  return print_list(arguments, context, red(m, times, set_argument(arguments, context, m)));
}

Exit run_redout(const Arguments& arguments, Context& context) {
  const int m = arguments.multiplicity();
  const int times = reductions(arguments);
  if (arguments.text("SET") == "-" && arguments.text("TARGETS") == "-")
    fail(Exit::bad_input, "only one of SET and TARGETS can be standard input");
  const DiagramSet set = set_argument(arguments, context, m);
  return print_list(
      arguments, context,
      redout(m, times, set, written_out(set_argument(arguments, context, m, "TARGETS"))));
}

Exit run_rev(const Arguments& arguments, Context& context) {
  const int m = arguments.integer_or(0, "--multiplicity", 2, limits::multiplicity);
  const DiagramSet set(reversed(context.read_set(arguments.text("SET"), m)));
  if (set.size() == 0) note("SET is empty");
  print_set(context.out, arguments.json(), set);
  return Exit::done;
}

Exit run_h_tails(const Arguments& arguments, Context& context) {
  const int h = height(arguments);
  return print_list(
      arguments, context,
      h_tails(arguments.multiplicity(), h, arguments.has("D") ? arguments.diagram() : Diagram()));
}

Exit run_ltails(const Arguments& arguments, Context& context) {
  const int m = arguments.multiplicity();
  const int h = height(arguments);
  const int n = arguments.integer_or(0, "N", 1, limits::layers);
  const DiagramList starts = written_out(set_argument(arguments, context, m));
  return print_list(arguments, context, n == 0 ? ltails(m, h, starts) : atails(m, h, n, starts));
}

Exit run_symb_reduce(const Arguments& arguments, Context& context) {
  const int m = arguments.multiplicity();
  const auto results = symb_reduce(m, parse_symbolic(arguments.text("D"), "D"));
  Json list = Json::array();
  for (const SymbolicDiagram& result : results) {
    if (!arguments.json()) context.out.line(to_string(result));
    list.push_back(to_json(result.layers));
    list.back().insert(list.back().end(), result.unknowns, "x");
  }
  if (arguments.json())
    context.out.line(json_text(Json{{"count", results.size()}, {"diagrams", list}}));
  if (results.empty()) note("NOT REDUCIBLE, whatever the x layers are");
  return results.empty() ? Exit::not_decided : Exit::done;
}

Exit run_tails(const Arguments& arguments, Context& context) {
  const int m = arguments.multiplicity();
  SymbolicDiagram start = parse_symbolic(arguments.text("D"), "D");
  if (start.unknowns == 0) start.unknowns = m - 1;
  Tails found = tails(m, start);
  if (found.has_hole) {
    note(
        "warning: a case that can occur is not reducible, and was dropped as in the paper; do not "
        "use these tails in a proof");
  }
  return print_list(arguments, context, std::move(found.diagrams));
}

Exit run_family(const FamilySignature& form, const Arguments& arguments, Context& context) {
  Family family{form.kind, arguments.multiplicity(), {}};
  for (const std::string_view name : form.parameters)
    family.parameters.push_back(arguments.integer(std::string(name), 0, limits::layers));
  if (arguments.has("--batch")) {
    const std::vector<std::string> lines = batch_lines(family);
    context.out.line(arguments.json() ? json_text(Json{{"batch", lines}}) : join(lines, "\n"));
    return Exit::done;
  }
  Product product = build(family);
  Json counts{
      {"pairs", product.pairs()}, {"left", product.lefts.size()}, {"right", product.rights.size()}};
  const DiagramSet set(std::move(product));
  if (arguments.has("--count")) {
    counts["count"] = set.size();
    context.out.line(arguments.json() ? json_text(counts) : std::to_string(set.size()));
  } else {
    print_set(context.out, arguments.json(), set, {}, counts);
  }
  return Exit::done;
}

void add_family_commands(std::vector<Command>& table) {
  const std::map<std::string_view, std::pair<const char*, const char*>> texts{
      {"setbign", {"n >= N and b >= 2M-1", "5 11 --count"}},
      {"setbign23", {"n >= N and b >= M+3, where M is 2 or 3", "2 2"}},
      {"setbignb", {"n >= N and this b", "6 51 8 --count"}},
      {"setnb", {"this n and b >= B", "3 2 6"}},
      {"setnba", {"this n and b, and a >= A", "3 2 5 0"}},
      {"setpb", {"n = 0 or 1, and b >= B", "3 9 --batch"}},
      {"setpba", {"n = 0, this b, and a >= A", "3 7 7"}}};
  for (const FamilySignature& form : family_signatures()) {
    std::vector<std::string> positionals{"M"};
    positionals.insert(positionals.end(), form.parameters.begin(), form.parameters.end());
    const auto [covered, example] = texts.at(form.name);
    table.push_back({std::string(form.name),
                     positionals,
                     {{"--count", "", "Print only the number of distinct diagrams"},
                      {"--batch", "", "Print a batch file that builds the set"}},
                     fmt::format("The set that covers {}", covered),
                     fmt::format("{} {}", form.name, example),
                     InBatch::output_required,
                     [&form](const Arguments& arguments, Context& context) {
                       return run_family(form, arguments, context);
                     }});
  }
}

}  // namespace

void add_diagram_commands(std::vector<Command>& table) {
  constexpr InBatch writes = InBatch::output_required;
  table.insert(table.end(), {{"reduce",
                              {"M", "D"},
                              {},
                              "Reduce a diagram once",
                              "reduce 3 5,5,4,2",
                              writes,
                              run_sequence_reduce},
                             {"sequence-reduce",
                              {"M", "K", "D"},
                              {},
                              "Reduce a diagram K times",
                              "sequence-reduce 4 3 4^3,5^5",
                              writes,
                              run_sequence_reduce},
                             {"top-reduce",
                              {"M", "D"},
                              {},
                              "Reduce a diagram as often as possible",
                              "top-reduce 3 5,5,4,2",
                              writes,
                              run_top_reduce},
                             {"red",
                              {"M", "K", "SET"},
                              {},
                              "Reduce each diagram K times, and drop those that cannot be",
                              "red 3 8 setpba:7,7",
                              writes,
                              run_red},
                             {"redout",
                              {"M", "K", "SET", "TARGETS"},
                              {},
                              "The diagrams whose K-th reduction is not in TARGETS",
                              "redout 3 1 setpba:7,8 setpba:7,7",
                              writes,
                              run_redout},
                             {"rev",
                              {"SET"},
                              {{"--multiplicity", "M", "The multiplicity, if SET is a family"}},
                              "Reverse each diagram",
                              "rev setpba:7,7 --multiplicity 3",
                              writes,
                              run_rev},
                             {"h-tails",
                              {"M", "H", "[D]"},
                              {},
                              "The tails that any number of layers of height H leave before D",
                              "h-tails 3 5",
                              writes,
                              run_h_tails},
                             {"ltails",
                              {"M", "H", "SET"},
                              {},
                              "h-tails for every diagram of a set",
                              "ltails 3 9 setpba:7,7",
                              writes,
                              run_ltails},
                             {"atails",
                              {"M", "H", "N", "SET"},
                              {},
                              "The tails that exactly N layers of height H leave",
                              "atails 3 9 2 setpba:7,7",
                              writes,
                              run_ltails},
                             {"symb-reduce",
                              {"M", "D"},
                              {},
                              "All reductions of M layers followed by unknown layers x",
                              "symb-reduce 3 5,5,5,x,x",
                              writes,
                              run_symb_reduce},
                             {"tails",
                              {"M", "D"},
                              {},
                              "The tails that M layers can leave, whatever follows them",
                              "tails 2 5,5",
                              writes,
                              run_tails}});
  add_family_commands(table);
  table.push_back(draw_command());
}

}  // namespace hirz
