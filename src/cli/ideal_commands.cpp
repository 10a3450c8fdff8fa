// The commands betti and contains: they read points, and hand them to single/ideal/.
#include "base/limits.hpp"
#include "cli/filling.hpp"
#include "cli/point_arguments.hpp"
#include "report/systems/ideal_output.hpp"
#include "single/ideal/powers.hpp"

namespace hirz {
namespace {

Exit run_betti(const Arguments& arguments, Context& context) {
  const std::optional<UserPoints> given = points_if_given(arguments);
  const MultiplicityLists asked = multiplicities_argument(arguments, "POINTS", given);
  for (const std::vector<Repeat>& list : asked.lists)
    require_ideal_fits(sorted_multiplicities(list));
  BettiTable table(context.out, table_format(arguments), given ? &given->at : nullptr);
  const auto betti_of = [&](const std::vector<Repeat>& list) {
    if (!given) return general_betti(list, arguments.seed());
    FatPoints ideal(given->at, list);
    return betti_at_points(ideal, sorted_multiplicities(list));
  };
  Exit code = Exit::done;
  filling(table, [&] {
    for (const std::vector<Repeat>& list : asked.lists) {
      const Betti betti = betti_of(list);
      table.print(betti);
      context.out.flush();
      if (!betti.is_exact()) code = Exit::not_decided;
    }
  });
  return code;
}

Exit run_contains(const Arguments& arguments, Context& context) {
  const int symbolic = arguments.integer("M", 1, limits::multiplicity);
  const int ordinary = arguments.integer("R", 1, limits::multiplicity);
  const std::optional<UserPoints> given = points_if_given(arguments);
  if (!given)
    fail(Exit::bad_input,
         "contains needs --points FILE; in it, the word random stands for a random point");
  const GroundField& field = given->at.field;
  if (!arguments.json()) require_other_letter(field, "xyz");
  const std::vector<Repeat> weights = multiplicities_argument(arguments, "", given).lists.front();
  if (!given->file.multiplicities.empty())
    note(fmt::format("{}: I is the ideal of its points with their multiplicities",
                     given->file.source));
  print_containment(context.out, arguments.json(), given->at, symbolic, ordinary,
                    curve_outside_power(given->at, weights, symbolic, ordinary));
  return Exit::done;
}

}  // namespace

Command betti_command() {
  std::vector<Option> options = point_options();
  options.push_back(table_format_option());
  return {
      "betti",      {"[POINTS]"},
      options,      "The minimal generators and syzygies of the ideal of fat points in the plane",
      "betti 4^10", InBatch::never,
      run_betti};
}

Command contains_command() {
  return {"contains",
          {"M", "R"},
          point_options(),
          "Whether the M-th symbolic power of the ideal of your points lies in its R-th power",
          "contains 3 2 --points <(echo '[(1:0:0), (0:1:0), (0:0:1)]')",
          InBatch::never,
          run_contains};
}

}  // namespace hirz
