// The batch language of the paper's Pascal programs (docs/batch.md). A line is a command of hirz
// with its output file last. It is interpreted here and never reaches a shell.
#include <algorithm>
#include <iomanip>
#include <sstream>

#include "base/limits.hpp"
#include "base/stored_json.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "input/text/lines.hpp"
#include "report/paper/diagram_sets.hpp"

namespace hirz {
namespace {

Exit run_basediag(const Arguments& arguments, Context& context) {
  if (arguments.text("ZERO") != "0")
    fail(Exit::bad_input,
         "the fourth number of basediag must be 0: the paper does not explain any other");
  const int height = arguments.integer("H", 0, limits::layer_height);
  const int step = arguments.integer("n", 0, limits::layers);
  return print_list(arguments, context,
                    {staircase(height, step, arguments.integer("LEN", 0, limits::layers))});
}

Exit run_gluediags(const Arguments& arguments, Context& context) {
  const auto list = [&](const char* name) {
    return context.read_set(arguments.text(name), 0).rights;
  };
  Product product{list("LEFT"), {}, list("RIGHT")};
  const DiagramList bases = list("BASE");
  // The usual case, one base, is streamed.
  if (bases.size() == 1 && !bases[0].empty() && product.pairs() > 0) {
    product.core.assign(bases[0].begin(), bases[0].end());
    print_set(context.out, false, DiagramSet(std::move(product)));
    return Exit::done;
  }
  DiagramList glued;
  for (const DiagramView base : bases) {
    product.core.assign(base.begin(), base.end());
    for (std::uint64_t pair = 0; pair < product.pairs(); ++pair)
      glued.push_back(product.diagram(pair));
  }
  return print_list(arguments, context, std::move(glued));
}

// File names of old programs have no hyphens, and may have an extension.
std::string program_name(std::string word) {
  std::ranges::transform(word, word.begin(),
                         [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
  if (word.starts_with("./") || word.starts_with(".\\")) word.erase(0, 2);
  if (word.ends_with(".exe")) word.resize(word.size() - 4);
  std::erase(word, '-');
  return word;
}

const Command& find_program(const std::string& word) {
  static const std::vector<Command> batch_only{
      {"basediag", {"H", "n", "LEN", "ZERO"}, {}, "", "", InBatch::output_required, run_basediag},
      {"gluediags",
       {"LEFT", "BASE", "RIGHT"},
       {},
       "",
       "",
       InBatch::output_required,
       run_gluediags}};
  for (const std::vector<Command>* table : {&batch_only, &commands()}) {
    for (const Command& command : *table) {
      if (command.in_batch != InBatch::never && program_name(command.name) == program_name(word))
        return command;
    }
  }
  fail(Exit::bad_input, "'{}' is not a command of the batch language", printable(word));
}

struct BatchLine {
  std::size_t number = 0;
  const Command* command = nullptr;
  Arguments arguments;
  std::string output;  // empty for standard output
};

BatchLine parse_batch_line(std::vector<std::string> words, std::size_t number) {
  BatchLine line{number, &find_program(words.front()), {}, {}};
  words.erase(words.begin());
  const std::vector<std::string>& forms = line.command->positionals;
  const auto required = static_cast<std::size_t>(std::ranges::count_if(
      forms, [](const std::string& form) { return parse_positional(form).required; }));
  // A word of only digits and commas is an argument, never a file to overwrite.
  if (words.size() > required &&
      words.back().find_first_not_of("0123456789,^") != std::string::npos) {
    line.output = words.back();
    words.pop_back();
  }
  const bool needs_output = line.command->in_batch == InBatch::output_required;
  if (words.size() < required ||
      (words.size() > forms.size() && !parse_positional(forms.back()).repeats) ||
      (needs_output && line.output.empty())) {
    fail(Exit::bad_input, "this line must be: {} {}", usage(*line.command),
         needs_output ? "OUTPUT" : "[OUTPUT]");
  }
  for (std::size_t i = 0; i < words.size(); ++i) {
    line.arguments.words[parse_positional(forms[std::min(i, forms.size() - 1)]).name].push_back(
        words[i]);
  }
  return line;
}

std::vector<BatchLine> parse_batch(const std::string& source) {
  std::vector<BatchLine> lines;
  for_each_line(
      decode_text(read_file(source), source), [&](std::string_view text, std::size_t number) {
        std::vector<std::string> words;
        std::istringstream stream{std::string(text)};
        for (std::string word; stream >> std::quoted(word, '"', '\0');) words.push_back(word);
        if (words.empty() || program_name(words[0]) == "rem" || program_name(words[0]) == "@echo" ||
            words[0].starts_with("::"))
          return;
        at_line(source, number, [&] { lines.push_back(parse_batch_line(words, number)); });
      });
  if (lines.empty()) fail(Exit::bad_input, "the batch file {} is empty", source);
  return lines;
}

Exit run_batch(const Arguments& arguments, Context& context) {
  const auto read_batch_set = [&](const std::string& name, int m) {
    if (name != "inempty") return context.read_set(name, m);
    Product set = std::filesystem::exists(name) ? context.read_set(name, m) : Product();
    return set.pairs() == 0 ? Product() : set;
  };
  const std::string& source = arguments.text("FILE");
  Exit worst = Exit::done;
  Json written = Json::array();
  // The whole file is read first, so that a slip near its end costs no work.
  for (BatchLine& line : parse_batch(source)) {
    if (arguments.has("--seed")) line.arguments.words["--seed"] = {arguments.text("--seed")};
    if (arguments.json() && line.output.empty()) line.arguments.words["--json"] = {""};
    const auto run = [&](Writer& out) {
      Context inner{out, context.scheduler, read_batch_set};
      const Exit code = line.command->run(line.arguments, inner);
      // A verdict that lands in a file of diagrams would later be read as a heading.
      if (code != Exit::done && line.command->in_batch == InBatch::output_required)
        fail(code, "the diagram is not reducible");
      if (code != Exit::done)
        note(fmt::format("{}, line {}: {} left something not decided", source, line.number,
                         line.command->name));
      worst = std::max(worst, code);
      out.flush();
    };
    at_line(source, line.number,
            [&] { line.output.empty() ? run(context.out) : replace_file(line.output, run); });
    if (!line.output.empty()) written.push_back(printable(line.output));
  }
  if (arguments.json())
    context.out.line(json_text(
        Json{{"verdict", worst == Exit::done ? "done" : "not-decided"}, {"written", written}}));
  return worst;
}

}  // namespace

void add_batch_command(std::vector<Command>& table) {
  table.push_back({"batch",
                   {"FILE"},
                   {},
                   "Run a batch file of the paper's programs",
                   "batch setpb.bat",
                   InBatch::never,
                   run_batch});
}

}  // namespace hirz
