// hirz zariski: whether classes are nef, and their Zariski decompositions.
#include "cli/filling.hpp"
#include "cli/system_arguments.hpp"
#include "report/systems/zariski_table.hpp"

namespace hirz {
namespace {

Exit run_zariski(const Arguments& arguments, Context& context) {
  const std::vector<TypedSystem> systems = systems_argument(arguments, true);
  for (const TypedSystem& typed : systems) require_zariski_fits(typed);
  ZariskiTable table(context.out, table_format(arguments), arguments.has("--explain"));
  Exit code = Exit::done;
  filling(table, [&] {
    for (const TypedSystem& typed : systems) {
      const Zariski found = zariski(typed, {arguments.seed()});
      table.print(found, typed);
      context.out.flush();
      if (found.ground == Ground::nothing) code = Exit::not_decided;
    }
  });
  return code;
}

}  // namespace

Command zariski_command() {
  return {"zariski",
          {"[SYSTEM...]"},
          {file_option(),
           {"--explain", "", "Give the reasons"},
           table_format_option(),
           surface_option()},
          "Whether classes are nef, and their Zariski decompositions",
          "zariski 'L(5;3^2,1^8)' 'L(13;4^10)' --explain",
          InBatch::never,
          run_zariski};
}

}  // namespace hirz
