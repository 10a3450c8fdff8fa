// The help, the manual page and the bash completion, made from the table of commands.
#include "base/stored_json.hpp"
#include "base/version.hpp"
#include "cli/parser.hpp"
#include "report/runs/formats.hpp"
#include "report/runs/statement.hpp"

namespace hirz {
namespace {

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char c : text) {
    const std::map<char, const char*> special{
        {'-', "\\-"}, {'\\', "\\e"}, {'\'', "\\(aq"}, {'^', "\\(ha"}};
    escaped += special.contains(c) ? special.at(c) : std::string(1, c);
  }
  return escaped;
}

std::string roff_options(const std::vector<Option>& options) {
  std::string text;
  for (const auto& [name, value, help] : options)
    text += fmt::format(".TP\n\\fB{}\\fR {}\n{}.\n", roff(name), value, roff(help));
  return text;
}

std::string manual_page() {
  std::string text =
      fmt::format(R"(.TH HIRZ 1 "" "{}"
.SH NAME
hirz \- special linear systems on Hirzebruch surfaces
.SH SYNOPSIS
[\fBmpirun\fR \-n \fIRANKS\fR] \fBhirz\fR \fICOMMAND\fR [\fIARGUMENTS\fR] [\fIOPTIONS\fR]
.SH DESCRIPTION
Decides whether curves with r general points of multiplicity M on a Hirzebruch surface form a family
of the expected dimension, by the algorithms of M. Dumnicki (arXiv:0911.1398).
{}
A diagram D is written 5,5,4,2 or 8\(ha9,7,5.
A SET is a file with one diagram a line, \- for standard input, or a family such as setbignb:51,8.
.SH COMMANDS
)",
                  program_version(), roff(typeset(class_of_a_system, Markup::plain)));
  for (const Command& command : commands()) {
    text += fmt::format(".SS {}\n{}.\n.br\nExample: {}\n{}", roff(usage(command)),
                        roff(command.summary), roff("hirz " + command.example),
                        roff_options(command.options));
  }
  return text + ".SH OPTIONS\n" + roff_options(global_options()) + R"(.SH EXIT STATUS
0: done, or proved. 1: not decided, not reducible or rejected. 2: bad usage or input.
3: stopped early or incomplete; can be resumed. 4: I/O or internal failure.
.SH SEE ALSO
.BR mpirun (1),
.BR sbatch (1),
hirz\-submit \-\-help, and the pages in share/doc/hirz.
)";
}

std::string bash_completion() {
  const auto names = [](const auto& items) {
    std::string words;
    for (const auto& item : items) words += fmt::format(" {}", item.name);
    return words;
  };
  std::string cases;
  for (const Command& command : commands()) {
    if (!command.options.empty())
      cases += fmt::format("    {}) words+='{}' ;;\n", command.name, names(command.options));
  }
  return fmt::format(R"sh(# shellcheck shell=bash
_hirz() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} words='--help{}'
  case ${{COMP_WORDS[1]}} in
{}  esac
  [[ $current == -* ]] || words=
  case ${{COMP_WORDS[COMP_CWORD - 1]}} in
    --format)
      case ${{COMP_WORDS[1]}} in
        report) words='{}' ;;
        basis) words='text json macaulay2 singular sage' ;;
        *) words='text csv latex json' ;;
      esac
      ;;
    --method) words='shared literal' ;;
    --plan) words='periodic paper' ;;
  esac
  ((COMP_CWORD > 1)) || words='--help --version{}'
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _hirz hirz
)sh",
                     names(global_options()), cases, names(report_formats()), names(commands()));
}

Exit run_help(const Arguments& arguments, Context& context) {
  std::vector<const char*> words{"hirz", "--help"};
  if (arguments.has("COMMAND")) words.insert(words.begin() + 1, arguments.text("COMMAND").c_str());
  const std::string text = parse_command_line(static_cast<int>(words.size()), words.data()).help;
  context.out.write(arguments.json() ? json_text(Json{{"text", text}}) + '\n' : text);
  return Exit::done;
}

}  // namespace

void add_help_commands(std::vector<Command>& table) {
  const auto printing = [](std::string (*make)()) {
    return [make](const Arguments& arguments, Context& context) {
      context.out.write(arguments.json() ? json_text(Json{{"text", make()}}) + '\n' : make());
      return Exit::done;
    };
  };
  table.push_back({"help",
                   {"[COMMAND]"},
                   {},
                   "List the commands, or explain one",
                   "help dim",
                   InBatch::never,
                   run_help});
  table.push_back({"manual",
                   {},
                   {},
                   "Print the manual page, as roff",
                   "manual",
                   InBatch::never,
                   printing(manual_page)});
  table.push_back({"completion",
                   {},
                   {},
                   "Print the bash completion script",
                   "completion",
                   InBatch::never,
                   printing(bash_completion)});
}

}  // namespace hirz
