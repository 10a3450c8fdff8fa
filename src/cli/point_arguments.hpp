// The options --points, --prime and --field.
#pragma once

#include "cli/command.hpp"
#include "input/points/point_file.hpp"
#include "single/given/random_points.hpp"

namespace hirz {

std::vector<Option> point_options();

// `usual_prime` is for a command without --points.
GroundField field_argument(const Arguments& arguments, std::uint64_t usual_prime = 0);
// Below this size a field is left for an extension: the usual size, or 0 with --no-extension.
double least_field_size(const Arguments& arguments, double usual);

// The file of --points, and its points with each random one drawn.
struct UserPoints {
  PointFile file;
  PointsInField at;
};
UserPoints points_argument(const Arguments& arguments, double usual_field_size);

// Refuses --prime and --field without --points.
bool has_given_points(const Arguments& arguments);

}  // namespace hirz
