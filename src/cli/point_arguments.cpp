#include "cli/point_arguments.hpp"

#include "algebra/elimination/literal.hpp"
#include "base/text.hpp"
#include "cli/system_arguments.hpp"
#include "input/points/expression.hpp"
#include "single/given/bounds.hpp"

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

std::optional<LargerField> field_for_random_points(const Arguments& arguments,
                                                   const GroundField& field, double least_size) {
  if (!field.has_fewer_elements_than(least_size) || arguments.has("--no-extension"))
    return std::nullopt;
  LargerField larger(field);
  note(fmt::format(
      "{} a random point would often be special, so random points are drawn from an extension with "
      "{}^{} elements: {}{}",
      field.description() + (field.letter().empty() ? "" : ","), field.prime(),
      larger.field().degree(), larger.field().description(),
      field.letter().empty()
          ? ""
          : fmt::format(", and {} = {}", field.letter(),
                        larger.field().text_of(larger.embedded(field.reduced({0, 1}))))));
  return larger;
}

DrawnPoints points_argument(const Arguments& arguments, double least_size) {
  const std::string& path = arguments.text("--points");
  const GroundField named = field_argument(arguments);
  PointFile file = read_points(read_file(path), source_name(path), named);
  const bool has_random =
      std::ranges::any_of(file.points, [](const auto& point) { return !point; });
  if (const auto larger =
          field_for_random_points(arguments, file.field, has_random ? least_size : 0)) {
    file.field = larger->field();
    for (std::optional<ChartPoint>& point : file.points) {
      if (!point) continue;
      point->x = larger->embedded(point->x);
      point->y = larger->embedded(point->y);
    }
  }
  Random random(arguments.seed(), "basis");
  std::vector<ChartPoint> points = with_random_points(file.points, file.field, random);
  return {std::move(file), std::move(points)};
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
  if (file.first_product_line != 0 && on_a_surface(typed.system).n != 0)
    fail(Exit::bad_input, "{}, line {}: this is a point of P1xP1, but {}", file.source,
         file.first_product_line,
         std::holds_alternative<PlaneSystem>(typed.system)
             ? "the question is about the plane"
             : to_string(typed.system) + " is on another surface");
  if (!file.multiplicities.empty()) {
    const std::string listed = to_string(sorted_multiplicities(file.multiplicities));
    if (listed != to_string(on_a_surface(typed.system).points)) {
      fail(Exit::bad_input, "{} gives its points the multiplicities {}, which disagrees with {}",
           file.source, listed, to_string(typed.system));
    }
    typed.multiplicities = file.multiplicities;
    typed.labels.points.clear();
  }
  std::size_t needed = 0;
  for (const Repeat& repeat : typed.multiplicities) needed += repeat.count;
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
