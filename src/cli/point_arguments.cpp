#include "cli/point_arguments.hpp"

#include "algebra/literal.hpp"
#include "cli/system_arguments.hpp"
#include "common/text.hpp"
#include "notation/expression.hpp"

namespace hirz {

std::vector<Option> point_options() {
  return {{"--points", "FILE", "Your own points: a list, a table, or x,y or x:y:z on each line"},
          {"--prime", "P",
           "Work modulo P, or in characteristic 0 if it is 0 (the default with --points)"},
          {"--field", "POLYNOMIAL",
           "Adjoin a root, as in 'w^2+w+1'; coordinates may then have its letter"}};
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

PointFile points_argument(const Arguments& arguments, const GroundField& field) {
  const std::string& path = arguments.text("--points");
  return read_points(read_file(path), source_name(path), field);
}

bool has_given_points(const Arguments& arguments) {
  if (!arguments.has("--points") && (arguments.has("--prime") || arguments.has("--field")))
    fail(Exit::bad_input,
         "--prime and --field need --points: general points are in characteristic 0");
  return arguments.has("--points");
}

void match_points(const PointFile& file, TypedSystem& typed) {
  if (file.first_projective_line != 0 && !std::holds_alternative<PlaneSystem>(typed.system))
    fail(Exit::bad_input, "{}, line {}: expected x,y, since {} is not in the plane", file.source,
         file.first_projective_line, to_string(typed.system));
  if (!file.multiplicities.empty()) {
    const std::string listed =
        to_string(on_a_surface(typed_system(the_plane, 0, 0, file.multiplicities).system).points);
    if (listed != to_string(on_a_surface(typed.system).points)) {
      fail(Exit::bad_input,
           "{}, lines {} to {}: the column of multiplicities has {}, which disagrees with {}",
           file.source, file.lines.front(), file.lines.back(), listed, to_string(typed.system));
    }
    typed.typed = file.multiplicities;
  }
  std::size_t needed = 0;
  for (const Repeat& repeat : typed.typed) needed += repeat.count;
  if (file.points.size() == needed) return;
  const std::string place =
      file.points.empty()
          ? ""
          : (file.points.size() > needed
                 ? fmt::format(" (the first too many is on line {})", file.lines[needed])
                 : fmt::format(" (the last is on line {})", file.lines.back()));
  fail(Exit::bad_input,
       "{} has {} points, but the system has {}{}; the word random stands for a random point",
       file.source, file.points.size(), needed, place);
}

}  // namespace hirz
