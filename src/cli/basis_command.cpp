// hirz basis: the curves themselves, and how their dimension compares with the general one.
#include <fmt/format.h>

#include <cmath>

#include "cli/point_arguments.hpp"
#include "cli/system_arguments.hpp"
#include "input/points/matching.hpp"
#include "report/systems/ideal_output.hpp"
#include "single/ideal/powers.hpp"

namespace hirz {
namespace {

constexpr std::uint64_t usual_prime = 32003;

// A system gives the multiplicities, and the last degree.
std::pair<std::vector<Repeat>, std::int64_t> ideal_argument(
    const Arguments& arguments, const std::optional<UserPoints>& given) {
  const std::string word = arguments.has("SYSTEM") ? arguments.text("SYSTEM") : "";
  if (word.find_first_of("LlHh;") == std::string::npos && !arguments.has("--on")) {
    const MultiplicityLists asked = multiplicities_argument(arguments, "SYSTEM", given);
    if (asked.lists.size() > 1) fail(Exit::bad_input, "--generators takes one list, not a range");
    return {asked.lists.front(), INT64_MAX};
  }
  TypedSystem typed = system_argument(arguments, word);
  const auto* plane = std::get_if<PlaneSystem>(&typed.system);
  if (plane == nullptr)
    fail(Exit::bad_input, "--generators is for the plane, which {} is not in",
         to_string(typed.system));
  if (given) match_points(given->file, typed);
  note(fmt::format(
      "these are the generators up to degree {}; for all of them, give only the multiplicities",
      plane->degree));
  return {typed.multiplicities, plane->degree};
}

void print_generators_of(const Arguments& arguments, Context& context, const std::string& format,
                         const std::optional<UserPoints>& given, const GroundField& field) {
  const auto [multiplicities, last_degree] = ideal_argument(arguments, given);
  require_ideal_fits(sorted_multiplicities(multiplicities));
  const PointsInField at =
      given ? given->at
            : random_points(LabelledSystem{{}, multiplicities}.each_multiplicity().size(), field,
                            least_field_size(arguments, least_field_for_basis), arguments.seed());
  print_generators(context.out, format, at.field,
                   minimal_generators(at, multiplicities, last_degree),
                   given ? PointSource::user : PointSource::random);
}

Exit run_basis(const Arguments& arguments, Context& context) {
  const bool generators = arguments.has("--generators");
  if (!generators && !arguments.has("SYSTEM")) fail(Exit::bad_input, "SYSTEM is required");
  const std::string format = arguments.format({"text", "json", "macaulay2", "singular", "sage"});
  std::optional<UserPoints> given;
  if (arguments.has("--points")) given = points_argument(arguments, least_field_for_basis);
  GroundField field = given ? given->at.field : field_argument(arguments, usual_prime);
  if (format == "text") require_other_letter(field, generators ? "xyz" : "xy");
  if (generators) {
    print_generators_of(arguments, context, format, given, field);
    return Exit::done;
  }
  TypedSystem typed = system_argument(arguments, arguments.text("SYSTEM"));
  require_basis_fits(typed, field);
  if (given) match_points(given->file, typed);
  const Dimension general = dimension(typed.system, {arguments.seed()});
  const Basis basis =
      given ? basis_of(field, system_at_points(typed, given->at.points))
            : basis_at_general_points(field, typed, general,
                                      least_field_size(arguments, least_field_for_basis),
                                      arguments.seed());
  print_basis(context.out, format, field, basis, general,
              given ? PointSource::user : PointSource::random);
  return Exit::done;
}

}  // namespace

Command basis_command() {
  std::vector<Option> options = point_options();
  options.insert(
      options.end(),
      {{"--format", "F", "text: a polynomial a line; json; or a script: macaulay2, singular, sage"},
       {"--generators", "",
        "The minimal generators of the ideal; SYSTEM is then a list such as 4^10"},
       surface_option()});
  return {"basis",
          {"[SYSTEM]"},
          options,
          "The curves of a system, as polynomials; by default at random points modulo 32003",
          "basis 'L(4;2^5)' --prime 101",
          InBatch::never,
          run_basis};
}

}  // namespace hirz
