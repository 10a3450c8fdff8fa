// Arguments are kept as words, and are checked when a command asks for them.
#include "cli/command.hpp"

#include <fmt/format.h>

#include <charconv>

#include "base/join.hpp"
#include "base/limits.hpp"
#include "base/pattern.hpp"
#include "base/text.hpp"
#include "input/diagrams/diagram_reader.hpp"
#include "report/paper/diagram_sets.hpp"

namespace hirz {

int Arguments::integer(const std::string& name, std::int64_t low, std::int64_t high) const {
  return static_cast<int>(parse_integer(text(name), name, low, high));
}

int Arguments::integer_or(int fallback, const std::string& name, std::int64_t low,
                          std::int64_t high) const {
  return has(name) ? integer(name, low, high) : fallback;
}

int Arguments::multiplicity(int low) const {
  return integer("M", low, limits::multiplicity);
}

Diagram Arguments::diagram(const std::string& name) const {
  return parse_diagram(text(name), name);
}

std::uint64_t Arguments::seed() const {
  if (!has("--seed")) return 1;
  const std::string& word = text("--seed");
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size()) {
    fail(Exit::bad_input, "--seed is '{}', but it must be a whole number from 0 to {}",
         printable(word), UINT64_MAX);
  }
  return value;
}

std::string Arguments::format(const std::vector<std::string_view>& names) const {
  if (!has("--format")) return json() ? "json" : std::string(names.front());
  if (std::ranges::count(names, text("--format")) == 0) {
    fail(Exit::bad_input, "--format is '{}', but it must be one of {}", printable(text("--format")),
         join(names, ", "));
  }
  return text("--format");
}

Method Arguments::method() const {
  if (!has("--method") || text("--method") == "shared") return Method::shared;
  if (text("--method") == "literal") return Method::literal;
  fail(Exit::bad_input, "--method is '{}', but it must be shared or literal",
       printable(text("--method")));
}

Theorem Arguments::theorem(int m) const {
  if (has("--mixed")) return MixedTheorem{m, !has("--plane")};
  if (has("--plane")) return PlaneTheorem{m};
  return SurfaceTheorem{m};
}

Shard Arguments::shard() const {
  if (!has("--shard")) return {};
  const std::string& word = text("--shard");
  const std::size_t slash = word.find('/');
  if (slash == std::string::npos)
    fail(Exit::bad_input, "--shard is '{}', but it must be I/K with 0 <= I < K", printable(word));
  const std::int64_t count =
      parse_integer(word.substr(slash + 1), "K of --shard I/K", 1, limits::shards);
  return {static_cast<int>(parse_integer(word.substr(0, slash), "I of --shard I/K", 0, count - 1)),
          static_cast<int>(count)};
}

Shard Arguments::stored_shard() const {
  if (shard().count > 1 && !has("--out"))
    fail(Exit::bad_input, "--shard needs --out DIR, a directory of its own");
  return shard();
}

std::optional<std::filesystem::path> Arguments::out() const {
  if (!has("--out")) return std::nullopt;
  return text("--out");
}

Exit print_list(const Arguments& arguments, Context& context, DiagramList diagrams) {
  print_list(context.out, arguments.json(), std::move(diagrams));
  return Exit::done;
}

Positional parse_positional(std::string form) {
  const bool optional = form.starts_with('[');
  if (optional) form = form.substr(1, form.size() - 2);
  const bool repeats = form.ends_with("...");
  return {form.substr(0, form.find("...")), !optional, repeats};
}

std::string usage(const Command& command) {
  std::string text = command.name;
  for (const std::string& positional : command.positionals) text += ' ' + positional;
  return text;
}

bool uses_ranks(const Command& command, const Arguments& arguments) {
  if (command.name == "dim") {
    if (arguments.has("--points")) return false;
    if (arguments.has("--file") || !arguments.has("SYSTEM")) return arguments.has("--file");
    return arguments.words.at("SYSTEM").size() > 1 ||
           Pattern(R"(\d\.\.-?\d)").occurs_in(arguments.text("SYSTEM"));
  }
  if (arguments.has("--estimate")) return false;
  constexpr std::array parallel{"prove", "verify", "ch", "check", "batch"};
  return std::ranges::count(parallel, command.name) > 0;
}

const std::vector<Command>& commands() {
  static const std::vector<Command> table = [] {
    std::vector<Command> all;
    const auto add = [&](const char* group, void (*add_commands)(std::vector<Command>&)) {
      const std::size_t first = all.size();
      add_commands(all);
      for (std::size_t i = first; i < all.size(); ++i) all[i].group = group;
    };
    add("One system, or a table of them", add_dim_commands);
    add("The theorem for one multiplicity", add_proof_commands);
    add("The paper's tests", add_surface_commands);
    add("The paper's tests", add_check_commands);
    add("The paper's diagrams and sets", add_diagram_commands);
    add("The paper's diagrams and sets", add_batch_command);
    add("Help", add_help_commands);
    for (Command& command : all) {
      if (std::ranges::count(command.positionals, "SET") == 0) continue;
      command.options.push_back(
          {"--columns", "LIST", "The columns of a table that are layers, as in 2-6, 2- or h1,h2"});
    }
    return all;
  }();
  return table;
}

const std::vector<Option>& global_options() {
  static const std::vector<Option> options{
      {"--json", "", "Print the result as JSON"},
      {"--seed", "S", "Seed of the random points (default 1; verify draws a fresh one)"},
      {"--time-limit", "T",
       "Stop with exit 3 after this long: 90s, 2h, or SLURM's forms (a bare number is minutes)"},
      {"--max-memory", "SIZE", "Refuse work that needs more on one rank, as in 512M or 4G"},
      {"--simd", "NAME",
       "Instruction set: avx512-vnni, avx512, avx2, sse4 or portable (default: the fastest)"},
      {"--no-mpi", "", "Run as one process, whatever launcher the environment names"},
      {"--rank-timeout", "SECONDS", "Take a rank for dead after this much silence (default 120)"},
      {"--quiet", "", "Show no progress"}};
  return options;
}

Option method_option() {
  return {"--method", "NAME",
          "shared (default), or literal: the paper's method, one matrix at a time"};
}

Option out_option() {
  return {"--out", "DIR", "Keep the journal and the result here; the same command resumes"};
}

Option shard_option() {
  return {"--shard", "I/K", "Do only part I of K, counted from 0"};
}

std::vector<Option> run_options() {
  return {out_option(), shard_option(), method_option()};
}

}  // namespace hirz
