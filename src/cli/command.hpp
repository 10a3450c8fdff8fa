// The table of commands. The parser, the batch language, the manual page and the shell completion
// are all made from it.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "algebra/elimination/method.hpp"
#include "base/files.hpp"
#include "paper/sets/product.hpp"
#include "report/paragraph.hpp"
#include "schedule/scheduler.hpp"
#include "schedule/shard.hpp"
#include "theorem/theorem.hpp"

namespace hirz {

// The words of one command, by the names that its usage line gives them: "M", "--seed".
class Arguments {
 public:
  std::map<std::string, std::vector<std::string>> words;

  [[nodiscard]] bool has(const std::string& name) const { return words.contains(name); }
  [[nodiscard]] const std::string& text(const std::string& name) const {
    return words.at(name).front();
  }
  [[nodiscard]] int integer(const std::string& name, std::int64_t low, std::int64_t high) const;
  [[nodiscard]] int integer_or(int fallback, const std::string& name, std::int64_t low,
                               std::int64_t high) const;

  [[nodiscard]] bool json() const { return has("--json"); }
  [[nodiscard]] int multiplicity(int low = 2) const;
  [[nodiscard]] Diagram diagram(const std::string& name = "D") const;
  [[nodiscard]] std::uint64_t seed() const;
  // --format or --json; the first name is the default.
  [[nodiscard]] std::string format(const std::vector<std::string_view>& names) const;
  [[nodiscard]] Method method() const;
  // The one that a flag such as --plane names.
  [[nodiscard]] Theorem theorem(int m) const;
  [[nodiscard]] std::optional<std::filesystem::path> out() const;
  [[nodiscard]] Shard shard() const;
  // The same, for a command whose shards are of no use without --out.
  [[nodiscard]] Shard stored_shard() const;
};

struct Context {
  Writer& out;
  Scheduler& scheduler;
  // How a SET is found: the batch language has a built-in file.
  std::function<Product(const std::string& argument, int m)> read_set;
  Length length = Length::whole;

  [[nodiscard]] WorkloadRunner runner() const {
    return [this](Workload& workload) { scheduler.run(workload); };
  }
};

struct Option {
  std::string name;
  std::string value;  // empty for a flag
  std::string help;
};

// What the last word of a line of a batch file is.
enum class InBatch { never, output_required, output_optional };

struct Command {
  std::string name;
  // "[T]" is optional, and "DIR..." takes all remaining words.
  std::vector<std::string> positionals;
  std::vector<Option> options;
  std::string summary;
  std::string example;  // without the program's name
  InBatch in_batch;
  std::function<Exit(const Arguments&, Context&)> run;
  std::string group = {};  // the heading in --help
};

struct Positional {
  std::string name;
  bool required;
  bool repeats;
};
Positional parse_positional(std::string form);
std::string usage(const Command& command);

// The others never start MPI.
bool uses_ranks(const Command& command, const Arguments& arguments);

const std::vector<Command>& commands();
const std::vector<Option>& global_options();

// One for each file of commands.
void add_diagram_commands(std::vector<Command>& table);
void add_check_commands(std::vector<Command>& table);
void add_dim_commands(std::vector<Command>& table);
void add_surface_commands(std::vector<Command>& table);
void add_proof_commands(std::vector<Command>& table);
void add_batch_command(std::vector<Command>& table);
void add_help_commands(std::vector<Command>& table);

Command prove_command();
Command verify_command();
Command zariski_command();
Command betti_command();
Command contains_command();
Command basis_command();
Command draw_command();

// For a command whose result is this list.
Exit print_list(const Arguments& arguments, Context& context, DiagramList diagrams);

Option method_option();
Option out_option();
Option shard_option();
std::vector<Option> run_options();

}  // namespace hirz
