// They are read here, and single/given/ draws the random points.
#include "cli/point_arguments.hpp"

#include "algebra/elimination/literal.hpp"
#include "base/text.hpp"
#include "cli/system_arguments.hpp"
#include "input/points/expression.hpp"

namespace hirz {

std::vector<Option> point_options() {
  return {{"--points", "FILE", "Your own points: a list, a table, or x,y or x:y:z on each line"},
          {"--prime", "P",
           "Work modulo P, or in characteristic 0 if it is 0 (the default with --points)"},
          {"--field", "POLYNOMIAL",
           "Adjoin a root, as in 'w^2+w+1'; coordinates may then have its letter"},
          {"--no-extension", "", "Draw random points from the field itself, however small it is"}};
}

GroundField field_argument(const Arguments& arguments, std::uint64_t usual_prime) {
  std::uint64_t prime = arguments.has("--points") || arguments.has("--field") ? 0 : usual_prime;
  if (arguments.has("--prime"))
    prime = parse_integer(arguments.text("--prime"), "--prime", 0, INT64_MAX);
  if (prime != 0 && !is_prime(prime))
    fail(Exit::bad_input,
         "--prime is {}, which is not a prime. For a field of p^k elements, give p, and a "
         "polynomial of degree k as --field",
         prime);
  return arguments.has("--field") ? parse_field(arguments.text("--field"), prime)
                                  : GroundField(prime);
}

double least_field_size(const Arguments& arguments, double usual) {
  return arguments.has("--no-extension") ? 0 : usual;
}

UserPoints points_argument(const Arguments& arguments, double usual_field_size) {
  const std::string& path = arguments.text("--points");
  const GroundField named = field_argument(arguments);
  PointFile file = read_points(read_file(path), source_name(path), named);
  PointsInField at = complete_points(
      file.points, file.field, least_field_size(arguments, usual_field_size), arguments.seed());
  return {std::move(file), std::move(at)};
}

bool has_given_points(const Arguments& arguments) {
  if (!arguments.has("--points") && (arguments.has("--prime") || arguments.has("--field")))
    fail(Exit::bad_input,
         "--prime and --field need --points: general points are in characteristic 0");
  return arguments.has("--points");
}

}  // namespace hirz
