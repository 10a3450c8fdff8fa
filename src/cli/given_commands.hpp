// dim and hilbert with --points.
#pragma once

#include "cli/command.hpp"
#include "input/systems/typed_system.hpp"

namespace hirz {

Exit run_dim_at_points(const Arguments& arguments, Context& context,
                       std::vector<TypedSystem> systems);
Exit run_hilbert_at_points(const Arguments& arguments, Context& context);

}  // namespace hirz
