#include "cli/parser.hpp"

#include <CLI/CLI.hpp>
#include <cmath>
#include <regex>

#include "common/text.hpp"

namespace hirz {
namespace {

void add_option(CLI::App& app, const Option& option, Arguments& arguments) {
  const auto keep = [&arguments, name = option.name](const std::string& word) {
    arguments.words[name] = {word};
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

void add_command(CLI::App& app, const Command& command, Invocation& invocation) {
  CLI::App& sub = *app.add_subcommand(command.name, command.summary);
  sub.footer("Example:\n  hirz " + command.example);
  sub.callback([&] { invocation.command = &command; });
  for (const std::string& form : command.positionals) {
    const Positional positional = parse_positional(form);
    const auto keep_all = [&invocation,
                           name = positional.name](const std::vector<std::string>& words) {
      invocation.arguments.words[name] = words;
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
      "hirz decides whether linear systems on Hirzebruch surfaces have the expected dimension.",
      "hirz");
  app.set_version_flag("--version", program_version());
  app.require_subcommand(0, 1);
  // Building the parsers of all commands would be a tenth of the start-up time.
  const auto named = std::ranges::find(commands(), argc > 1 ? argv[1] : "", &Command::name);
  std::string footer = "Examples:\n";
  for (const Command& command : commands()) {
    if (named == commands().end() || named->name == command.name)
      add_command(app, command, invocation);
    footer += "  hirz " + command.example + '\n';
  }
  for (const Option& option : global_options()) add_option(app, option, invocation.arguments);
  app.footer(
      footer +
      "\nExit codes: 0 done or proved; 1 not decided, not reducible or rejected; 2 bad input;\n"
      "3 stopped early or incomplete; 4 I/O or internal failure.");
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    return {nullptr, {}, app.help()};
  } catch (const CLI::CallForVersion&) {
    return {nullptr, {}, program_version() + '\n'};
  } catch (const CLI::ParseError& error) {
    if (named != commands().end()) {
      fail(Exit::bad_input, "{}\nusage: hirz {}\nexample: hirz {}", printable(error.what()),
           usage(*named), named->example);
    }
    fail(Exit::bad_input, "{}\nhirz --help lists the commands", printable(error.what()));
  }
  if (invocation.command == nullptr)
    fail(Exit::bad_input, "no command was given; hirz --help lists them");
  return invocation;
}

std::uint64_t parse_memory_size(const std::string& text) {
  std::smatch match;
  const std::string word = text.substr(0, 64);
  double bytes = 0;
  if (std::regex_match(
          word, match,
          std::regex(R"((\d{1,15}(?:\.\d+)?) ?(?:([kmgt])i?)?b?)", std::regex::icase))) {
    const std::size_t unit =
        match[2].matched
            ? std::string_view("kmgt").find(static_cast<char>(std::tolower(match.str(2)[0]))) + 1
            : 0;
    bytes = std::stod(match[1]) * std::pow(1024.0, unit);
  }
  if (bytes < 1 << 20U || bytes > 1e18) {
    fail(Exit::bad_input,
         "--max-memory is '{}', but it must be a size of at least 1M, such as 512M or 4G",
         printable(text));
  }
  return static_cast<std::uint64_t>(bytes);
}

}  // namespace hirz
