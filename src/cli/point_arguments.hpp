// --points, --prime and --field.
#pragma once

#include "algebra/field/larger_field.hpp"
#include "cli/command.hpp"
#include "input/points/point_file.hpp"
#include "input/systems/typed_system.hpp"

namespace hirz {

std::vector<Option> point_options();

// `usual_prime` is for a command without --points.
GroundField field_argument(const Arguments& arguments, std::uint64_t usual_prime = 0);
// Nothing, if the field is large enough for random points, or --no-extension is given. A note says
// which field is taken instead.
std::optional<LargerField> field_for_random_points(const Arguments& arguments,
                                                   const GroundField& field, double least_size);
// The file of --points, with each random point drawn. If its field has fewer than `least_size`
// elements, all the points move to a larger one for that.
struct DrawnPoints {
  PointFile file;
  std::vector<ChartPoint> points;
};
DrawnPoints points_argument(const Arguments& arguments, double least_size);
// Refuses --prime and --field without --points.
bool has_given_points(const Arguments& arguments);

// Refuses a count that does not match. The file's multiplicities decide which point has which.
void match_points(const PointFile& file, TypedSystem& typed);

}  // namespace hirz
