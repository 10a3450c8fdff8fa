// hirz basis: the curves themselves, and how their dimension compares with the general one.
#include <fmt/ranges.h>

#include "cli/point_arguments.hpp"
#include "cli/system_arguments.hpp"
#include "surface/dimension.hpp"
#include "system/basis.hpp"
#include "system/given.hpp"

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
  for (const auto& [x, y, at_infinity] : basis.system.points)
    points.push_back(fmt::format("[{},{}{}]", json_number(field, x), json_number(field, y),
                                 at_infinity ? ',' + json_number(field, {}) : ""));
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

struct ScriptForm {
  std::string_view name;
  // Over Q and F_p, and with a root over each. {0} is the prime, {1} the letter, {2} its
  // polynomial.
  std::array<std::string_view, 4> rings;
  std::string_view point;
  std::string_view curve;
  // {0} is the summary, {1} the ring, {2} the points and {3} the curves.
  std::string_view script;
};

constexpr std::array<ScriptForm, 3> script_forms{
    {{"macaulay2",
      {"R = QQ[x,y];", "R = ZZ/{0}[x,y];", "R = toField(QQ[{1}]/({2}))[x,y];",
       "R = toField(ZZ/{0}[{1}]/({2}))[x,y];"},
      "{{{}}}",
      "promote({},R)",
      "-- {0}\n{1}\nbasePoints = {{{2}}};\ncurves = {{{3}}};\n"},
     {"singular",
      {"ring R = 0,(x,y),dp;", "ring R = {0},(x,y),dp;",
       "ring R = (0,{1}),(x,y),dp;\nminpoly = {2};",
       "ring R = ({0},{1}),(x,y),dp;\nminpoly = {2};"},
      "list({})",
      "poly({})",
      "// {0}\n{1}\nlist basePoints = list({2});\nlist curves = list({3});\n"},
     {"sage",
      {"R.<x,y> = PolynomialRing(QQ)", "R.<x,y> = PolynomialRing(GF({0}))",
       "{1} = polygen(QQ)\nK.<{1}> = NumberField({2})\nR.<x,y> = PolynomialRing(K)",
       "{1} = polygen(GF({0}))\nK.<{1}> = GF({0}).extension({2})\nR.<x,y> = PolynomialRing(K)"},
      "({})",
      "R({})",
      "# {0}\n{1}\nbasePoints = [{2}]\ncurves = [{3}]\n"}}};

std::string script_text(const ScriptForm& form, const GroundField& field, const Basis& basis,
                        const std::string& summary) {
  // Singular reads a bare 1/2 as a quotient of integers.
  const auto number = [&](const Number& value) {
    if (form.name != "singular") return field.text_of(value);
    mpz_class denominator = 1;
    for (const mpq_class& part : value) denominator = lcm(denominator, part.get_den());
    Number whole = value;
    for (mpq_class& part : whole) part *= denominator;
    return fmt::format("number({})/{}", field.text_of(whole), denominator.get_str());
  };
  std::vector<std::string> points;
  for (const auto& [x, y, at_infinity] : basis.system.points)
    points.push_back(fmt::format(fmt::runtime(form.point),
                                 number(x) + ',' + number(y) + (at_infinity ? ",0" : "")));
  std::vector<std::string> curves;
  for (const Curve& curve : basis.curves)
    curves.push_back(fmt::format(fmt::runtime(form.curve), polynomial(field, basis, curve)));
  const std::string_view ring =
      form.rings[(field.letter().empty() ? 0 : 2) + (field.prime() == 0 ? 0 : 1)];
  return fmt::format(
      fmt::runtime(form.script), summary,
      fmt::format(fmt::runtime(ring), field.prime(), field.letter(), number(field.modulus())),
      fmt::join(points, ","), fmt::join(curves, ",\n"));
}

// Small coordinates keep the curves small over Q. They are often unlucky, and are then drawn again.
Basis basis_at_random_points(const GroundField& field, const TypedSystem& typed,
                             const Dimension& general, Random& random) {
  GivenSystem system = given_system(typed, {});
  const std::vector<std::optional<ChartPoint>> open(system.multiplicities.size());
  constexpr int tries = 8;
  for (int attempt = 1; true; ++attempt) {
    system.points = with_random_points(open, field, random,
                                       (4 * open.size() + 40) << static_cast<unsigned>(attempt));
    Basis basis = basis_of(field, system);
    if (attempt == tries || std::ssize(basis.curves) - 1 <= general.upper) return basis;
  }
}

Exit run_basis(const Arguments& arguments, Context& context) {
  constexpr std::uint64_t usual_prime = 32003;
  TypedSystem typed = system_argument(arguments, arguments.text("SYSTEM"));
  const std::string format = arguments.format({"text", "json", "macaulay2", "singular", "sage"});
  const GroundField field = field_argument(arguments, usual_prime);
  if (format != "json" && std::ranges::count(std::array{"x", "y", "R", "K"}, field.letter()) > 0)
    fail(Exit::bad_input,
         "--field needs another letter than {}, which the curves or their ring have",
         field.letter());
  require_basis_fits(typed, field);
  const bool given = arguments.has("--points");
  const PointFile file = given ? points_argument(arguments, field) : PointFile();
  if (given) match_points(file, typed);
  const Dimension general = dimension(typed.system, {arguments.seed()});
  Random random(arguments.seed(), "basis");
  const Basis basis =
      given ? basis_of(field, given_system(typed, with_random_points(file.points, field, random)))
            : basis_at_random_points(field, typed, general, random);

  const std::string summary = comparison(field, basis, general, given);
  const auto* form = std::ranges::find(script_forms, format, &ScriptForm::name);
  if (format == "json") {
    print_basis_json(context.out, field, basis, general, summary);
  } else if (form != script_forms.end()) {
    context.out.write(script_text(*form, field, basis, summary));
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
