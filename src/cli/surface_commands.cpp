// The paper's algorithms for single systems: finalnba and spec.
#include "base/limits.hpp"
#include "base/stored_json.hpp"
#include "cli/system_arguments.hpp"
#include "geometry/cremona.hpp"
#include "paper/check/finalnba.hpp"

namespace hirz {
namespace {

int surface_parameter(const Arguments& arguments, const std::string& name) {
  return arguments.integer(name, 0, limits::system_parameter);
}

Exit run_finalnba(const Arguments& arguments, Context& context) {
  constexpr int tries = 16;
  const CheckOptions options{arguments.multiplicity(), tries, arguments.seed(), arguments.method()};
  const std::vector<std::int64_t> doubtful =
      finalnba(options, surface_parameter(arguments, "n"), surface_parameter(arguments, "a"),
               surface_parameter(arguments, "b"));
  if (arguments.json()) {
    context.out.line(json_text(Json{{"verdict", doubtful.empty() ? "non-special" : "not-decided"},
                                    {"doubtful", doubtful}}));
  } else {
    for (const std::int64_t r : doubtful) context.out.line(std::to_string(r));
    if (doubtful.empty()) note("non-special for every r");
  }
  return doubtful.empty() ? Exit::done : Exit::not_decided;
}

SurfaceSystem spec_system(const Arguments& arguments) {
  if (!arguments.has("n") &&
      arguments.text("M").find_first_not_of("0123456789") != std::string::npos) {
    SurfaceSystem system = on_a_surface(system_argument(arguments, arguments.text("M")).system);
    require_range("for spec, b or the degree", system.b, 0, limits::system_parameter);
    return system;
  }
  if (!arguments.has("R")) fail(Exit::bad_input, "usage: hirz spec M n a b R, or hirz spec SYSTEM");
  return {surface_parameter(arguments, "n"),
          surface_parameter(arguments, "a"),
          surface_parameter(arguments, "b"),
          {arguments.multiplicity(), arguments.integer("R", 1, limits::points)}};
}

Exit run_spec(const Arguments& arguments, Context& context) {
  const SurfaceSystem system = spec_system(arguments);
  const std::int64_t expected = expected_dimension(system);
  const auto [t, best] = best_witness(system);
  const bool special = best.bound() > expected;
  std::vector<std::string> trace;
  for (std::int64_t tried = 0; arguments.has("--trace") && tried <= (special ? t : system.b);
       ++tried) {
    const Simplification simplification = simplify(plane_model(system, tried));
    trace.push_back(fmt::format("t = {}: {}", tried, to_string(simplification.start)));
    for (const std::string& line : simplification.trace()) trace.push_back("  " + line);
    trace.push_back(fmt::format("  edim {}", simplification.bound()));
  }
  if (arguments.json()) {
    Json json{{"system", to_string(system)},
              {"verdict", special ? "special" : "not-decided"},
              {"expected", expected},
              {"lower", std::max(expected, best.bound())}};
    if (special) json["witness"] = {{"t", t}, {"steps", best.steps()}};
    if (arguments.has("--trace")) json["trace"] = trace;
    context.out.line(json_text(json));
  } else {
    for (const std::string& line : trace) context.out.line(line);
    context.out.line(special ? fmt::format("-1-SPECIAL: {} has dim >= {}, above edim {} (t = {})",
                                           to_string(system), best.bound(), expected, t)
                             : fmt::format("NOT DECIDED: no t raises {} above edim {}",
                                           to_string(system), expected));
  }
  return special ? Exit::done : Exit::not_decided;
}

}  // namespace

void add_surface_commands(std::vector<Command>& table) {
  table.insert(table.end(),
               {{"finalnba",
                 {"M", "n", "a", "b"},
                 {method_option()},
                 "The r for which L_n(a,b; M^r) is not proved non-special",
                 "finalnba 3 0 5 5",
                 InBatch::output_optional,
                 run_finalnba},
                {"spec",
                 {"M", "[n]", "[a]", "[b]", "[R]"},
                 {{"--trace", "", "Show the lines and Cremona maps"}, surface_option()},
                 "Prove by lines and Cremona maps that L_n(a,b; M^R), or one SYSTEM, is special",
                 "spec 'L_8(2,8;6^15)' --trace",
                 InBatch::output_optional,
                 run_spec}});
}

}  // namespace hirz
