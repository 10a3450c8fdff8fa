// hirz basis: the curves themselves, and how their dimension compares with the general one.
#include <fmt/ranges.h>

#include <cmath>

#include "cli/basis_script.hpp"
#include "cli/point_arguments.hpp"
#include "cli/system_arguments.hpp"
#include "single/general/dimension.hpp"
#include "single/given/basis.hpp"
#include "single/given/bounds.hpp"

namespace hirz {
namespace {

std::string comparison(const GroundField& field, const Basis& basis, const Dimension& general,
                       bool given) {
  const std::int64_t here = std::ssize(basis.curves) - 1;
  const std::string text =
      fmt::format("{} has dimension {} at {} points {}; at general points ", general.system, here,
                  given ? "these" : "these random", field.description());
  if (general.lower != general.upper)
    return text + fmt::format("it is not decided: from {} to {}", general.lower, general.upper);
  return text +
         fmt::format(
             "in characteristic 0 it is {}{}{}", general.lower, general.cited ? " (cited)" : "",
             here > general.lower ? ", so these points have more curves than general ones" : "");
}

// Written by hand, since it can be longer than any JSON library holds. With --field it is a list.
std::string json_number(const GroundField& field, Number value) {
  value.resize(field.degree());
  std::vector<std::string> parts;
  for (const mpq_class& part : value)
    parts.push_back(part.get_den() == 1 ? part.get_str() : '"' + part.get_str() + '"');
  return field.letter().empty() ? parts[0] : fmt::format("[{}]", fmt::join(parts, ","));
}

void print_basis_json(Writer& out, const GroundField& field, const Basis& basis,
                      const Dimension& general, const std::string& summary) {
  const std::int64_t here = std::ssize(basis.curves) - 1;
  const bool decided = general.lower == general.upper;
  const std::string head = Json{
      {"system", general.system},
      {"dim", here},
      {"general", decided ? Json(general.lower) : Json()},
      {"exceeds_general", decided ? Json(here > general.lower) : Json()},
      {"cited", general.cited},
      {"summary", summary},
      {"prime", field.prime()},
      {"field", field.letter().empty() ? Json() : Json(field.text_of(field.modulus()))},
      {"multiplicities", basis.system.multiplicities},
      {"monomials",
       basis.monomials}}.dump();
  std::vector<std::string> points;
  for (const ChartPoint& point : basis.system.points) {
    std::vector<std::string> parts;
    for (const Number& value : coordinates_of(point)) parts.push_back(json_number(field, value));
    points.push_back(fmt::format("[{}]", fmt::join(parts, ",")));
  }
  out.write(fmt::format(R"({},"points":[{}],"basis":[)", head.substr(0, head.size() - 1),
                        fmt::join(points, ",")));
  for (const Curve& curve : basis.curves) {
    out.write(&curve == basis.curves.data() ? "[" : ",[");
    for (auto value = curve.begin(); value != curve.end(); value += field.degree())
      out.write((value == curve.begin() ? "" : ",") +
                json_number(field, {value, value + field.degree()}));
    out.write("]");
  }
  out.line("]}");
}

// Small coordinates keep the curves small over Q. They are often unlucky, and are then drawn again.
Basis basis_at_random_points(const GroundField& field, const TypedSystem& typed,
                             const Dimension& general, Random& random) {
  SystemAtPoints system = system_at_points(typed, {});
  const std::vector<std::optional<ChartPoint>> open(system.multiplicities.size());
  constexpr int tries = 8;
  for (int attempt = 1; true; ++attempt) {
    system.points = with_random_points(open, field, random,
                                       (4 * open.size() + 40) << static_cast<unsigned>(attempt));
    Basis basis = basis_of(field, system);
    if (attempt == tries || std::ssize(basis.curves) - 1 <= general.upper) return basis;
  }
}

// The curves are printed over the field of the points, so only a tiny one is left for an extension.
constexpr double least_field_size = 100;

// The field is left only if its own points do not serve.
Basis basis_at_general_points(const Arguments& arguments, GroundField& field,
                              const TypedSystem& typed, const Dimension& general) {
  Random random(arguments.seed(), "basis");
  const double count = static_cast<double>(system_at_points(typed, {}).multiplicities.size());
  std::optional<Basis> basis;
  if (!field.has_fewer_elements_than(std::sqrt(count))) {
    basis = basis_at_random_points(field, typed, general, random);
    if (std::ssize(basis->curves) - 1 <= general.upper) return std::move(*basis);
  }
  if (const auto larger = field_for_random_points(arguments, field, least_field_size)) {
    field = larger->field();
    require_basis_fits(typed, field);
    basis.reset();
  }
  return basis ? std::move(*basis) : basis_at_random_points(field, typed, general, random);
}

Exit run_basis(const Arguments& arguments, Context& context) {
  constexpr std::uint64_t usual_prime = 32003;
  TypedSystem typed = system_argument(arguments, arguments.text("SYSTEM"));
  const std::string format = arguments.format({"text", "json", "macaulay2", "singular", "sage"});
  const bool given = arguments.has("--points");
  const DrawnPoints drawn = given ? points_argument(arguments, least_field_size) : DrawnPoints();
  GroundField field = given ? drawn.file.field : field_argument(arguments, usual_prime);
  if (format == "text" && (field.letter() == "x" || field.letter() == "y"))
    fail(Exit::bad_input, "--field needs another letter than {}, which the curves have",
         field.letter());
  require_basis_fits(typed, field);
  if (given) match_points(drawn.file, typed);
  const Dimension general = dimension(typed.system, {arguments.seed()});
  const Basis basis = given ? basis_of(field, system_at_points(typed, drawn.points))
                            : basis_at_general_points(arguments, field, typed, general);

  const std::string summary = comparison(field, basis, general, given);
  if (format == "json") {
    print_basis_json(context.out, field, basis, general, summary);
  } else if (format != "text") {
    context.out.write(basis_script(format, field, basis, summary));
  } else {
    for (const Curve& curve : basis.curves) context.out.line(polynomial(field, basis, curve));
    context.out.flush();
    note(summary);
  }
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
