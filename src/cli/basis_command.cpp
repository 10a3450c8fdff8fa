// hirz basis: the curves themselves, and how their dimension compares with the general one.
#include <fmt/format.h>

#include <cmath>

#include "cli/point_arguments.hpp"
#include "cli/system_arguments.hpp"
#include "input/points/matching.hpp"
#include "report/systems/basis_output.hpp"
#include "single/given/bounds.hpp"

namespace hirz {
namespace {

Exit run_basis(const Arguments& arguments, Context& context) {
  constexpr std::uint64_t usual_prime = 32003;
  TypedSystem typed = system_argument(arguments, arguments.text("SYSTEM"));
  const std::string format = arguments.format({"text", "json", "macaulay2", "singular", "sage"});
  std::optional<UserPoints> given;
  if (arguments.has("--points")) given = points_argument(arguments, least_field_for_basis);
  GroundField field = given ? given->at.field : field_argument(arguments, usual_prime);
  if (format == "text" && (field.letter() == "x" || field.letter() == "y"))
    fail(Exit::bad_input, "--field needs another letter than {}, which the curves have",
         field.letter());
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
       surface_option()});
  return {"basis",
          {"SYSTEM"},
          options,
          "The curves of a system, as polynomials; by default at random points modulo 32003",
          "basis 'L(4;2^5)' --prime 101",
          InBatch::never,
          run_basis};
}

}  // namespace hirz
