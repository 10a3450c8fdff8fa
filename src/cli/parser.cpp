// CLI11 does the parsing. It is slow to compile, so no other file includes it.
#include "cli/parser.hpp"

#include <CLI/CLI.hpp>
#include <cmath>

#include "base/pattern.hpp"
#include "base/version.hpp"
#include "input/text/table.hpp"
#include "report/markup.hpp"

namespace hirz {
namespace {

// CLI11 would split a word in square brackets at its commas, and take the class -H+E_1 for an
// option. It passes such a word on whole if this stands before it.
constexpr std::string_view shield = "\x01";

bool takes_system(const Command& command) {
  return std::ranges::count(command.options, "--on", &Option::name) > 0;
}

// In reverse, as CLI11 takes them.
std::vector<std::string> shielded_words(int argc, const char* const* argv, bool may_be_class) {
  std::vector<std::string> words;
  for (int i = argc - 1; i > 0; --i) {
    const std::string word = argv[i];
    const bool is_class =
        may_be_class && word.size() > 1 && word[0] == '-' && word[1] != '-' && word != "-h";
    const bool needs_it = is_class || word.starts_with('[') || word.starts_with(shield);
    words.push_back(std::string(needs_it ? shield : "") + word);
  }
  return words;
}

std::string unshielded(const std::string& word) {
  return word.substr(word.starts_with(shield) ? shield.size() : 0);
}

void add_option(CLI::App& app, const Option& option, Arguments& arguments) {
  const auto keep = [&arguments, name = option.name](const std::string& word) {
    // An unset variable of a script must not stand for the current directory.
    if (word.empty() && name == "--out") fail(Exit::bad_input, "--out is empty: name a directory");
    arguments.words[name] = {unshielded(word)};
  };
  if (option.value.empty()) {
    app.add_flag_callback(
        option.name, [keep] { keep(""); }, option.help);
  } else {
    app.add_option_function<std::string>(option.name, keep, option.help)->type_name(option.value);
  }
}

std::string positional_help(const std::string& name) {
  static const std::map<std::string, std::string> help{
      {"M", "The multiplicity"},
      {"D", "A diagram: 5,5,4,2 or 8^9,7,5; 0 is the empty one"},
      {"SET",
       "A file with one diagram a line, - for standard input, or a family such as setbignb:51,8"},
      {"SYSTEM", "Such as L(13;4^10), L_8(2,8;6^15) or 13H-4E_1-...-4E_10; quote it"},
      {"POINTS", "The multiplicities, such as 4^10 or 5,3^8"},
      {"TARGETS", "A second set"},
      {"K", "The number of reductions"},
      {"U", "The number of reductions in the first round"},
      {"V", "The number of reductions of the reversed diagrams"},
      {"H", "The height of the layers to add"},
      {"R", "The number of points"},
      {"T", "The number of tries"},
      {"DIR", "A run directory, or a directory above several"}};
  return help.contains(name) ? help.at(name) : "";
}

std::string systems_help() {
  std::string sentence = typeset(class_of_a_system, Markup::plain);
  sentence[sentence.find(" where")] = '\n';
  return "L(d;m1,m2^3) has degree d in the plane, with general points of these multiplicities.\n" +
         sentence + '\n';
}

// Levenshtein's distance, with a swap of two neighbours as one step.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::vector<std::size_t>> steps(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      steps[i][j] = i == 0 || j == 0
                        ? i + j
                        : std::min({steps[i - 1][j] + 1, steps[i][j - 1] + 1,
                                    steps[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        steps[i][j] = std::min(steps[i][j], steps[i - 2][j - 2] + 1);
    }
  }
  return steps[a.size()][b.size()];
}

[[noreturn]] void refuse_unknown_command(const std::string& word) {
  const std::string typed = cell_name(word.substr(0, 40));
  const auto distance = [&](const Command& command) {
    const bool extends =
        typed.size() > 2 && (typed.starts_with(command.name) || command.name.starts_with(typed));
    return std::min<std::size_t>(edit_distance(typed, command.name), extends ? 2 : SIZE_MAX);
  };
  const Command& nearest = *std::ranges::min_element(commands(), {}, distance);
  std::string advice;
  if (distance(nearest) <= 2) advice = fmt::format(" Did you mean 'hirz {}'?", nearest.name);
  if (word.find_first_of("(;^") != std::string::npos)
    advice = fmt::format(" Did you mean: hirz dim {}", printable(shell_quote(word)));
  fail(Exit::bad_input, "'{}' is not a command.{}\nhirz --help lists the commands", printable(word),
       advice);
}

void add_command(CLI::App& app, const Command& command, Invocation& invocation) {
  CLI::App& sub = *app.add_subcommand(command.name, command.summary);
  sub.group(command.group);
  sub.footer((takes_system(command) || command.name == "prove" ? systems_help() + "\n" : "") +
             "Example:\n  hirz " + command.example);
  sub.callback([&] { invocation.command = &command; });
  for (const std::string& form : command.positionals) {
    const Positional positional = parse_positional(form);
    const auto keep_all = [&invocation,
                           name = positional.name](const std::vector<std::string>& words) {
      std::vector<std::string>& kept = invocation.arguments.words[name] = words;
      std::ranges::transform(kept, kept.begin(), unshielded);
    };
    const auto keep_one = [keep_all](const std::string& word) { keep_all({word}); };
    const std::string help = positional_help(positional.name);
    CLI::Option* option =
        positional.repeats
            ? sub.add_option_function<std::vector<std::string>>(positional.name, keep_all, help)
            : sub.add_option_function<std::string>(positional.name, keep_one, help);
    option->required(positional.required)->type_name("");
  }
  for (const Option& option : command.options) add_option(sub, option, invocation.arguments);
  for (const Option& option : global_options()) add_option(sub, option, invocation.arguments);
}

}  // namespace

Invocation parse_command_line(int argc, const char* const* argv) {
  Invocation invocation;
  CLI::App app(
      "hirz finds the dimension of linear systems in the plane and on Hirzebruch surfaces.",
      "hirz");
  app.set_version_flag("--version", program_version());
  app.require_subcommand(0, 1);
  // Building the parsers of all commands would be a tenth of the start-up time.
  const auto named = std::ranges::find(commands(), argc > 1 ? argv[1] : "", &Command::name);
  if (argc > 1 && argv[1][0] != '-' && named == commands().end()) refuse_unknown_command(argv[1]);
  std::string footer = systems_help() + "\nExamples (hirz help COMMAND has one for each):\n";
  for (const Command& command : commands()) {
    if (named == commands().end() || named->name == command.name)
      add_command(app, command, invocation);
    if (!command.group.starts_with("The paper") && command.group != "Help")
      footer += "  hirz " + command.example + '\n';
  }
  for (const Option& option : global_options()) add_option(app, option, invocation.arguments);
  app.footer(
      footer +
      "\nExit codes: 0 done or proved; 1 not decided, not reducible or rejected; 2 bad input;\n"
      "3 stopped early or incomplete; 4 I/O or internal failure.");
  try {
    app.parse(shielded_words(argc, argv, named != commands().end() && takes_system(*named)));
  } catch (const CLI::CallForHelp&) {
    return {nullptr, {}, app.help()};
  } catch (const CLI::CallForVersion&) {
    return {nullptr, {}, program_version() + '\n'};
  } catch (const CLI::ParseError& error) {
    std::string problem = error.what();
    std::erase(problem, shield[0]);
    if (named != commands().end()) {
      fail(Exit::bad_input, "{}\nusage: hirz {}\nexample: hirz {}", printable(problem),
           usage(*named), named->example);
    }
    fail(Exit::bad_input, "{}\nhirz --help lists the commands", printable(problem));
  }
  if (invocation.command == nullptr)
    fail(Exit::bad_input, "no command was given; hirz --help lists them");
  return invocation;
}

std::uint64_t parse_memory_size(const std::string& text) {
  Match match;
  const std::string word = text.substr(0, 64);
  double bytes = 0;
  if (Pattern(R"((\d{1,15}(?:\.\d+)?) ?(?:([kmgt])i?)?b?)", Pattern::Case::ignored)
          .matches(word, &match)) {
    const std::size_t unit =
        match.has(2)
            ? std::string_view("kmgt").find(static_cast<char>(std::tolower(match.str(2)[0]))) + 1
            : 0;
    bytes = std::stod(match.str(1)) * std::pow(1024.0, unit);
  }
  if (bytes < 1 << 20U || bytes > 1e18) {
    fail(Exit::bad_input,
         "--max-memory is '{}', but it must be a size of at least 1M, such as 512M or 4G",
         printable(text));
  }
  return static_cast<std::uint64_t>(bytes);
}

}  // namespace hirz
