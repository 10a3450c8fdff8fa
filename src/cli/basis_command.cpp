// hirz basis: the curves themselves, and how their dimension compares with the general one.
#include <fmt/ranges.h>

#include "algebra/literal.hpp"
#include "cli/system_arguments.hpp"
#include "common/text.hpp"
#include "surface/dimension.hpp"
#include "system/basis.hpp"

namespace hirz {
namespace {

std::uint64_t basis_prime(const Arguments& arguments) {
  constexpr std::uint64_t usual_prime = 32003;
  if (!arguments.has("--prime")) return arguments.has("--points") ? 0 : usual_prime;
  const std::int64_t prime = parse_integer(arguments.text("--prime"), "--prime", 0, INT64_MAX);
  if (prime != 0 && !is_prime(prime))
    fail(Exit::bad_input, "--prime is {}, which is not a prime", prime);
  return prime;
}

// A column of multiplicities decides which point has which.
GivenPoints given_points(const Arguments& arguments, TypedSystem& typed, std::uint64_t prime) {
  if (!arguments.has("--points")) return {};
  const std::string& path = arguments.text("--points");
  auto [given, column] = read_points(read_file(path), source_name(path), prime,
                                     std::holds_alternative<PlaneSystem>(typed.system));
  if (!column.empty()) {
    const std::string listed =
        to_string(on_a_surface(typed_system(the_plane, 0, 0, column).system).points);
    if (listed != to_string(on_a_surface(typed.system).points))
      fail(Exit::bad_input, "{}: its column of multiplicities has {}, which disagrees with {}",
           source_name(path), listed, to_string(typed.system));
    typed.typed = column;
  }
  std::int64_t needed = 0;
  for (const Repeat& repeat : typed.typed) needed += repeat.count;
  if (std::ssize(given) != needed) {
    fail(Exit::bad_input,
         "{} has {} points, but the system has {}; a line with the word random stands for a random "
         "point",
         source_name(path), given.size(), needed);
  }
  return given;
}

std::string comparison(const Basis& basis, const Dimension& general, bool given) {
  const std::int64_t here = std::ssize(basis.curves) - 1;
  const std::string text =
      fmt::format("{} has dimension {} at {} points {}; at general points ", general.system, here,
                  given ? "these" : "these random",
                  basis.prime == 0 ? "over Q" : fmt::format("modulo {}", basis.prime));
  if (general.lower != general.upper)
    return text + fmt::format("it is not decided: from {} to {}", general.lower, general.upper);
  return text +
         fmt::format(
             "in characteristic 0 it is {}{}{}", general.lower, general.cited ? " (cited)" : "",
             here > general.lower ? ", so these points have more curves than general ones" : "");
}

// Numbers are written by hand, since they can be longer than any JSON library holds.
void print_basis_json(Writer& out, const Basis& basis, const Dimension& general,
                      const std::string& summary) {
  const std::int64_t here = std::ssize(basis.curves) - 1;
  const bool decided = general.lower == general.upper;
  const std::string head = Json{
      {"system", general.system},
      {"dim", here},
      {"general", decided ? Json(general.lower) : Json()},
      {"exceeds_general", decided ? Json(here > general.lower) : Json()},
      {"cited", general.cited},
      {"summary", summary},
      {"prime", basis.prime},
      {"multiplicities", basis.multiplicities},
      {"monomials",
       basis.monomials}}.dump();
  const auto coordinate = [](const mpq_class& value) {
    return value.get_den() == 1 ? value.get_str() : '"' + value.get_str() + '"';
  };
  std::vector<std::string> points;
  for (const ChartPoint& point : basis.points)
    points.push_back(fmt::format("[{},{}{}]", coordinate(point.x), coordinate(point.y),
                                 point.at_infinity ? ",0" : ""));
  out.write(fmt::format(R"({},"points":[{}],"basis":[)", head.substr(0, head.size() - 1),
                        fmt::join(points, ",")));
  for (const auto& curve : basis.curves) {
    out.write(&curve == basis.curves.data() ? "[" : ",[");
    for (const mpz_class& value : curve)
      out.write((&value == curve.data() ? "" : ",") + value.get_str());
    out.write("]");
  }
  out.line("]}");
}

// In each, {0} is the summary, {1} the field, {2} the points and {3} the curves.
struct ScriptForm {
  std::string_view name;
  std::string_view rationals;
  std::string_view finite;
  std::string_view point;
  std::string_view curve;
  std::string_view script;
};

constexpr std::array<ScriptForm, 3> script_forms{
    {{"macaulay2", "QQ", "ZZ/{}", "{{{}}}", "promote({},R)",
      "-- {0}\nR = {1}[x,y];\nbasePoints = {{{2}}};\ncurves = {{{3}}};\n"},
     {"singular", "0", "{}", "list({})", "poly({})",
      "// {0}\nring R = {1},(x,y),dp;\nlist basePoints = list({2});\nlist curves = list({3});\n"},
     {"sage", "QQ", "GF({})", "({})", "R({})",
      "# {0}\nR.<x,y> = PolynomialRing({1})\nbasePoints = [{2}]\ncurves = [{3}]\n"}}};

std::string script_text(const ScriptForm& form, const Basis& basis, const std::string& summary) {
  // Singular reads a bare 1/2 as a quotient of integers.
  const auto coordinate = [&](const mpq_class& value) {
    return form.name != "singular"
               ? value.get_str()
               : fmt::format("number({})/{}", value.get_num().get_str(), value.get_den().get_str());
  };
  std::vector<std::string> points;
  for (const ChartPoint& point : basis.points) {
    points.push_back(fmt::format(
        fmt::runtime(form.point),
        coordinate(point.x) + ',' + coordinate(point.y) + (point.at_infinity ? ",0" : "")));
  }
  std::vector<std::string> curves;
  for (const auto& curve : basis.curves)
    curves.push_back(fmt::format(fmt::runtime(form.curve), polynomial(basis, curve)));
  const std::string field =
      fmt::format(fmt::runtime(basis.prime == 0 ? form.rationals : form.finite), basis.prime);
  return fmt::format(fmt::runtime(form.script), summary, field, fmt::join(points, ","),
                     fmt::join(curves, ",\n"));
}

Exit run_basis(const Arguments& arguments, Context& context) {
  TypedSystem typed = system_argument(arguments, arguments.text("SYSTEM"));
  const std::string format = arguments.format({"text", "json", "macaulay2", "singular", "sage"});
  const std::uint64_t prime = basis_prime(arguments);
  require_basis_fits(typed, prime);
  const GivenPoints given = given_points(arguments, typed, prime);
  const Dimension general = dimension(typed.system, {arguments.seed()});
  Random random(arguments.seed(), "basis");
  Basis basis = basis_at(typed, given, prime, random);
  // Random points are unlucky about once in p tries.
  for (int retry = 0; retry < 3 && given.empty() && std::ssize(basis.curves) - 1 > general.upper;
       ++retry)
    basis = basis_at(typed, given, prime, random);

  const std::string summary = comparison(basis, general, !given.empty());
  const auto* form = std::ranges::find(script_forms, format, &ScriptForm::name);
  if (format == "json") {
    print_basis_json(context.out, basis, general, summary);
  } else if (form != script_forms.end()) {
    context.out.write(script_text(*form, basis, summary));
  } else {
    for (const auto& curve : basis.curves) context.out.line(polynomial(basis, curve));
    context.out.flush();
    note(summary);
  }
  return Exit::done;
}

}  // namespace

Command basis_command() {
  return {
      "basis",
      {"SYSTEM"},
      {{"--prime", "P", "Work modulo P, or over Q if it is 0 (default 32003, or Q with --points)"},
       {"--points", "FILE", "Your own points, one a line: x,y or x:y:z or the word random"},
       {"--format", "F", "text: a polynomial a line; json; or a script: macaulay2, singular, sage"},
       surface_option()},
      "The curves of a system, as polynomials",
      "basis 'L(4;2^5)' --prime 101",
      InBatch::never,
      run_basis};
}

}  // namespace hirz
