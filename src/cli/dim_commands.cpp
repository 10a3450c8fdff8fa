// Dimensions of single systems: dim and hilbert.
#include "base/text.hpp"
#include "cli/answer_printer.hpp"
#include "cli/given_commands.hpp"
#include "cli/least_degrees.hpp"
#include "cli/point_arguments.hpp"
#include "cli/system_arguments.hpp"
#include "input/systems/system_file.hpp"
#include "report/statement.hpp"
#include "schedule/task_list.hpp"
#include "single/general/answers.hpp"

namespace hirz {
namespace {

// All of them are read before any is computed, so that a bad line costs no time.
std::vector<TypedSystem> systems_to_decide(const Arguments& arguments) {
  constexpr int most_remarks = 5;
  std::vector<TypedSystem> systems;
  int remarks = 0;
  const auto add = [&](std::vector<TypedSystem> found) {
    for (TypedSystem& typed : found) {
      if (!typed.remark.empty() && ++remarks <= most_remarks) note(typed.remark);
      systems.push_back(std::move(typed));
    }
  };
  const Surface surface = surface_argument(arguments);
  if (arguments.has("SYSTEM")) {
    for (const std::string& word : arguments.words.at("SYSTEM"))
      add(parse_systems(word, {"SYSTEM", 0, surface}));
  }
  if (arguments.has("--file")) {
    const std::string& path = arguments.text("--file");
    add(read_systems(read_file(path), {source_name(path), 0, surface}));
  }
  if (remarks > most_remarks) note(fmt::format("and likewise {} more", remarks - most_remarks));
  if (systems.empty())
    fail(Exit::bad_input,
         "the list of systems is empty: give one, as in 'L_8(2,8;6^15)', or --file FILE");
  return systems;
}

// Hands on each answer as soon as those before it are there, and after a stop all that are
// finished.
Exit decide(const Arguments& arguments, Context& context, AnswerPrinter& printer,
            const std::vector<System>& systems, const std::function<void(Json&)>& take) {
  Exit code = Exit::done;
  const auto receive = [&](const std::string& result) {
    for (Json& answer : Json::parse(result)) {
      take(answer);
      if (answer["verdict"] == "not-decided") code = std::max(code, Exit::not_decided);
      if (!answer.contains("refused")) continue;
      note(fmt::format("{}: {}", answer["system"].get<std::string>(),
                       answer["refused"].get<std::string>()));
      code = Exit::bad_input;
    }
    context.out.flush();
  };
  const AnswerOptions options{{arguments.seed(), arguments.has("--rank")},
                              arguments.has("--explain")};
  TaskList tasks("dim", dimension_tasks(systems, options), receive);
  try {
    context.scheduler.run(tasks);
  } catch (const Error& error) {
    if (error.code() != Exit::incomplete) throw;
    tasks.release_waiting();
    printer.finish();
    throw;
  }
  return code;
}

Exit run_dim(const Arguments& arguments, Context& context) {
  if (arguments.has("--file") && arguments.has("--points") && arguments.text("--file") == "-" &&
      arguments.text("--points") == "-")
    fail(Exit::bad_input, "--file and --points cannot both be standard input");
  if (has_given_points(arguments))
    return run_dim_at_points(arguments, context, systems_to_decide(arguments));
  std::vector<System> systems;
  for (TypedSystem& typed : systems_to_decide(arguments))
    systems.push_back(std::move(typed.system));
  std::vector<std::string> columns{"system", "virtual", "expected", "dim",
                                   "h0",     "h1",      "verdict",  "cited"};
  if (arguments.has("--explain")) columns.insert(columns.end(), {"nef", "decomposition"});
  AnswerPrinter printer(arguments, context.out, columns, false);
  const Exit code =
      decide(arguments, context, printer, systems, [&](Json& answer) { printer.print(answer); });
  printer.finish();
  return code;
}

// Once the points impose independent conditions, they do so in every higher degree.
Exit general_hilbert_function(const Arguments& arguments, Context& context,
                              const Multiplicities& points) {
  std::int64_t last = counted_degree(points);
  AnswerPrinter printer(arguments, context.out, {"degree", "hilbert", "dim", "h0", "h1", "cited"},
                        true);
  Json rows = Json::array();
  std::optional<std::int64_t> least;
  bool independent = false;
  const auto take = [&](Json& answer) {
    const std::int64_t degree = std::ssize(rows);
    if (least && independent) return;
    const bool decided = !answer["h0"].is_null();
    answer["degree"] = degree;
    answer["hilbert"] =
        decided ? Json(conditions(degree + 1) - answer["h0"].get<std::int64_t>()) : Json();
    if (!least && answer["upper"] >= 0) least = decided || answer["lower"] >= 0 ? degree : -1;
    independent = independent || answer["h1"] == 0;
    rows.push_back(answer);
    if (printer.format() != "json") printer.print(answer);
  };
  Exit code = Exit::done;
  for (; code == Exit::done && !(least && independent); last += 1 + last / 8) {
    std::vector<System> systems;
    for (std::int64_t degree = std::ssize(rows); degree <= last; ++degree)
      systems.emplace_back(PlaneSystem{degree, points});
    code = decide(arguments, context, printer, systems, take);
  }
  printer.finish();
  const bool known = least.value_or(-1) >= 0;
  const bool cited =
      std::ranges::any_of(rows, [](const Json& row) { return row["cited"].get<bool>(); });
  const std::string summary =
      fmt::format("{}: the least degree of a curve is {}{}{}", to_string(points),
                  known ? std::to_string(*least) : "not decided",
                  independent ? fmt::format("; past this table the Hilbert function stays {}",
                                            points.total_conditions())
                              : "",
                  cited ? " (in part cited from a theorem)" : "");
  printer.print_summary({{"points", to_string(points)},
                         {"least_degree", known ? Json(*least) : Json()},
                         {"conditions", points.total_conditions()},
                         {"cited", cited},
                         {"degrees", rows}},
                        summary);
  return code;
}

Exit general_least_degrees(const Arguments& arguments, Context& context, std::int64_t first,
                           std::int64_t last, std::int64_t count) {
  counted_degree({last, count});  // so that what is past a limit is refused at once
  LeastDegreeTable table(arguments, context, false);
  Exit code = Exit::done;
  for (std::int64_t m = first; m <= last; ++m) {
    const LeastDegree least = general_least_degree(arguments, {m, count}, table.cited);
    if (!least.is_known) code = Exit::not_decided;
    table.add(m, least, least);
  }
  table.finish("At " + counted(count, "general point"), {{"cited", table.cited}});
  return code;
}

Exit run_hilbert(const Arguments& arguments, Context& context) {
  if (has_given_points(arguments)) return run_hilbert_at_points(arguments, context);
  if (!arguments.has("POINTS"))
    fail(Exit::bad_input, "POINTS is required, as in 4^10, unless --points gives a file");
  const std::string& word = arguments.text("POINTS");
  if (const auto equal = parse_equal_multiplicities(word); equal && equal->last) {
    if (!equal->count)
      fail(Exit::bad_input,
           "a range of multiplicities needs the number of points, as in 1..5^10, or --points");
    return general_least_degrees(arguments, context, equal->first, *equal->last, *equal->count);
  }
  std::vector<Multiplicities> lists;
  for (const std::vector<Repeat>& list : parse_multiplicities(word, "POINTS")) {
    Multiplicities& points = lists.emplace_back();
    for (const auto& [m, count] : list) points.add(m, count);
    counted_degree(points);
  }
  Exit code = Exit::done;
  for (const Multiplicities& points : lists)
    code = std::max(code, general_hilbert_function(arguments, context, points));
  return code;
}

}  // namespace

void add_dim_commands(std::vector<Command>& table) {
  const Option format{"--format", "F", "text (default), csv, latex or json"};
  const Option rank{"--rank", "",
                    "Insist on a rank: cite no theorem, and do not use the strip formula"};
  const auto with_points = [](std::vector<Option> options) {
    std::ranges::move(point_options(), std::back_inserter(options));
    return options;
  };
  table.insert(
      table.end(),
      {{"dim",
        {"[SYSTEM...]"},
        with_points({{"--file", "FILE", "Read one system a line, or a table; - is standard input"},
                     {"--explain", "", "Show the steps, the fixed curves and what moves"},
                     format,
                     surface_option(),
                     rank}),
        "The dimension of systems, in the plane or on a surface",
        "dim 'L(10..14;4^10)' 'L_8(2,8;6^15)' --explain",
        InBatch::never,
        run_dim},
       {"hilbert",
        {"[POINTS]"},
        with_points({format, rank}),
        "The Hilbert function and least degree of fat points in the plane",
        "hilbert 4^10",
        InBatch::never,
        run_hilbert},
       basis_command()});
}

}  // namespace hirz
