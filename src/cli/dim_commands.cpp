// The commands dim and hilbert: they read systems or multiplicities, and hand them to single/.
#include "base/limits.hpp"
#include "cli/filling.hpp"
#include "cli/point_arguments.hpp"
#include "cli/system_arguments.hpp"
#include "input/points/matching.hpp"
#include "report/systems/answer_tables.hpp"
#include "single/general/answers.hpp"
#include "single/given/answers.hpp"

namespace hirz {
namespace {

DimensionOptions dimension_options(const Arguments& arguments) {
  return {arguments.seed(), arguments.has("--rank")};
}

// Nothing, without --points. A note gives each point that was drawn at random.
std::optional<UserPoints> points_if_given(const Arguments& arguments) {
  if (!has_given_points(arguments)) return std::nullopt;
  UserPoints given = points_argument(arguments, least_field_for_dimensions);
  const auto& [field, points] = given.at;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!given.file.points[i] && !arguments.has("--quiet"))
      note(fmt::format("{}, line {}: the random point is ({}, {})", given.file.source,
                       given.file.lines[i], field.text_of(points[i].x),
                       field.text_of(points[i].y)));
  }
  return given;
}

AnswerStyle style_of(const Arguments& arguments, const std::optional<UserPoints>& given) {
  return {table_format(arguments), arguments.has("--explain"), given ? &given->at.field : nullptr};
}

Exit run_dim(const Arguments& arguments, Context& context) {
  if (arguments.has("--file") && arguments.has("--points") && arguments.text("--file") == "-" &&
      arguments.text("--points") == "-")
    fail(Exit::bad_input, "--file and --points cannot both be standard input");
  std::vector<TypedSystem> systems = systems_argument(arguments);
  const std::optional<UserPoints> given = points_if_given(arguments);
  DimensionTable table(context.out, style_of(arguments, given));
  Exit code = Exit::done;
  const auto print = [&](std::size_t index, const Answer& answer) {
    table.print(answer, systems[index]);
    code = std::max(code, answer.dimension.exit_code());
  };
  filling(table, [&] {
    if (given) {
      for (TypedSystem& typed : systems) match_points(given->file, typed);
      return answer_at_points(given->at, {systems.begin(), systems.end()},
                              dimension_options(arguments),
                              [&](std::size_t index, const Answer& answer) {
                                print(index, answer);
                                context.out.flush();
                              });
    }
    std::vector<System> plain(systems.size());
    std::ranges::transform(systems, plain.begin(), &TypedSystem::system);
    answer_systems(context.runner(), plain,
                   {dimension_options(arguments), arguments.has("--explain")},
                   [&](std::size_t index, const std::vector<Answer>& answers) {
                     for (const Answer& answer : answers) print(index++, answer);
                     context.out.flush();
                   });
  });
  return code;
}

// The multiplicities as the file of points orders them. Refuses a list that does not fit the file.
std::vector<Repeat> matched(const UserPoints& given, const std::vector<Repeat>& multiplicities) {
  TypedSystem typed = typed_system(the_plane, 0, 0, multiplicities);
  match_points(given.file, typed);
  return typed.multiplicities;
}

Exit print_hilbert_function(const Arguments& arguments, Context& context,
                            const std::optional<UserPoints>& given,
                            const std::vector<Repeat>& multiplicities) {
  HilbertTable table(context.out, style_of(arguments, given));
  const auto print = [&](const HilbertRow& row) {
    table.print(row);
    context.out.flush();
  };
  HilbertFunction function;
  filling(table, [&] {
    function =
        given ? hilbert_at_points(given->at, matched(*given, multiplicities),
                                  dimension_options(arguments), print)
              : hilbert_at_general_points(context.runner(), sorted_multiplicities(multiplicities),
                                          dimension_options(arguments), print);
  });
  table.print_summary(function);
  return function.exit_code();
}

std::vector<Repeat> times_m(std::int64_t m, std::vector<Repeat> weights) {
  for (Repeat& repeat : weights)
    require_range("a multiplicity", repeat.value *= m, 0, limits::multiplicity);
  return weights;
}

// Each of the points has m times its weight.
Exit print_least_degrees(const Arguments& arguments, Context& context,
                         const std::optional<UserPoints>& given, const EqualMultiplicities& range,
                         const std::vector<Repeat>& weights) {
  // What is past a limit, or does not fit the file, is refused at once.
  if (given) {
    for (const std::int64_t m : {range.first, *range.last})
      matched(*given, times_m(weights == given->file.multiplicities ? 1 : m, weights));
    require_few_conditions(sorted_multiplicities(times_m(*range.last, weights)));
  } else {
    counted_degree(sorted_multiplicities(times_m(*range.last, weights)));
  }
  LeastDegreeTable table(context.out, style_of(arguments, given));
  std::vector<LeastDegreeRow> rows;
  Exit code = Exit::done;
  for (std::int64_t m = range.first; m <= *range.last; ++m) {
    const LeastDegreeRow& row = rows.emplace_back(least_degrees(
        m, times_m(m, weights), given ? &given->at : nullptr, dimension_options(arguments)));
    if (!row.here.is_known)
      code = std::max(code, row.here.refusal.empty() ? Exit::not_decided : Exit::bad_input);
    table.print(row);
    context.out.flush();
  }
  table.print_summary(rows, range.count.value_or(0));
  return code;
}

Exit run_hilbert(const Arguments& arguments, Context& context) {
  const std::optional<UserPoints> given = points_if_given(arguments);
  if (!given && !arguments.has("POINTS"))
    fail(Exit::bad_input, "POINTS is required, as in 4^10, unless --points gives a file");
  const std::int64_t count = given ? std::ssize(given->file.points) : 0;
  if (given && count == 0) fail(Exit::bad_input, "{} has no points", given->file.source);
  const bool file_has_weights = given && !given->file.multiplicities.empty();
  const std::vector<Repeat> own =
      file_has_weights ? given->file.multiplicities : std::vector<Repeat>{{1, count}};
  const std::string word = arguments.has("POINTS") ? arguments.text("POINTS") : "";
  if (given && word.empty()) return print_hilbert_function(arguments, context, given, own);

  // With a file, a number without a count is for every point, and a range scales its
  // multiplicities.
  const std::optional<EqualMultiplicities> equal = parse_equal_multiplicities(word);
  if (equal && equal->last) {
    if (!equal->count && !given)
      fail(Exit::bad_input,
           "a range of multiplicities needs the number of points, as in 1..5^10, or --points");
    if (!equal->count && file_has_weights)
      note(fmt::format("{}: each of its multiplicities is multiplied by m", given->file.source));
    return print_least_degrees(arguments, context, given, *equal,
                               equal->count ? std::vector<Repeat>{{1, *equal->count}} : own);
  }
  if (equal && given)
    return print_hilbert_function(arguments, context, given,
                                  {{equal->first, equal->count.value_or(count)}});

  const std::vector<std::vector<Repeat>> lists = parse_multiplicities(word, "POINTS");
  // A list that is past the limit is refused before any is computed.
  for (const std::vector<Repeat>& list : lists) {
    if (!given) counted_degree(sorted_multiplicities(list));
  }
  Exit code = Exit::done;
  for (const std::vector<Repeat>& list : lists)
    code = std::max(code, print_hilbert_function(arguments, context, given, list));
  return code;
}

}  // namespace

void add_dim_commands(std::vector<Command>& table) {
  const Option format = table_format_option();
  const Option rank{"--rank", "",
                    "Insist on a rank: cite no theorem, and do not use the strip formula"};
  const auto with_points = [](std::vector<Option> options) {
    std::ranges::move(point_options(), std::back_inserter(options));
    return options;
  };
  table.insert(table.end(),
               {{"dim",
                 {"[SYSTEM...]"},
                 with_points({file_option(),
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
                zariski_command(),
                basis_command()});
}

}  // namespace hirz
