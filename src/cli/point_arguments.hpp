// --points, --prime and --field.
#pragma once

#include "cli/command.hpp"
#include "notation/points.hpp"
#include "notation/typed_system.hpp"

namespace hirz {

std::vector<Option> point_options();

// `usual_prime` is for a command without --points.
GroundField field_argument(const Arguments& arguments, std::uint64_t usual_prime = 0);
PointFile points_argument(const Arguments& arguments, const GroundField& field);
// Refuses --prime and --field without --points.
bool has_given_points(const Arguments& arguments);

// Refuses a count that does not match. A column of multiplicities decides which point has which.
void match_points(const PointFile& file, TypedSystem& typed);

}  // namespace hirz
