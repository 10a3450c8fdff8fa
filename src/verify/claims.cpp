#include "verify/claims.hpp"

#include <fmt/ranges.h>

#include "common/text.hpp"

namespace hirz::verify {
namespace {

// Far above any real plan, and low enough that nothing here overflows.
constexpr int largest_number = 100'000;
constexpr int largest_multiplicity = 40;

int number(const Json& value, std::string_view name) {
  return static_cast<int>(integer_in(value, name, 0, largest_number));
}

int number_at(const Json& json, const char* key) {
  return number(json.at(key), key);
}

Claims read_all(const Json& json) {
  require_format(json, "hirz-certificate", 1);
  if (json.at("verdict") != "proved" || !array_at(json, "undecided").empty() ||
      !array_at(json, "open_searches").empty()) {
    reject("it does not claim a proof: a system or a search is NOT DECIDED");
  }
  Claims claims;
  claims.m = static_cast<int>(integer_in(json.at("m"), "m", 2, largest_multiplicity));
  for (const Json& entry : array_at(json, "families"))
    claims.families.push_back(read_family(entry));
  for (const Json& entry : array_at(json, "finite")) claims.finite.push_back(read_finite(entry));
  for (const Json& entry : array_at(json, "special")) claims.special.push_back(read_special(entry));
  return claims;
}

}  // namespace

Claims read_claims(const std::string& certificate_text) {
  try {
    return read_all(parse_json(certificate_text));
  } catch (const Json::exception& error) {
    reject("it is malformed: {}", printable(error.what()));
  } catch (const Error& error) {
    reject("{}", error.what());
  }
}

FamilyClaim read_family(const Json& json) {
  FamilyClaim family{json.at("name"),
                     {},
                     number(json.at("cut").at(0), "a cut"),
                     number(json.at("cut").at(1), "a cut")};
  for (const Json& value : array_at(json, "parameters"))
    family.parameters.push_back(number(value, "a parameter"));
  return family;
}

FiniteClaim read_finite(const Json& json) {
  return {number_at(json, "n"), number_at(json, "b"), number_at(json, "a_min"),
          number_at(json, "a_max")};
}

SpecialClaim read_special(const Json& json) {
  const Json& witness = json.at("witness");
  return {number_at(json, "n"),
          number_at(json, "a"),
          number_at(json, "b"),
          number_at(json, "r"),
          integer_in(json.at("edim"), "edim", -1, INT64_MAX),
          integer_in(json.at("dim"), "dim", -1, INT64_MAX),
          number_at(witness, "t"),
          witness.at("steps")};
}

std::string describe(const FamilyClaim& family) {
  return printable(fmt::format("{}:{}", family.name, fmt::join(family.parameters, ",")));
}

std::string describe(int m, int n, int a, int b, int r) {
  return fmt::format("L_{}({},{};{}^{})", n, a, b, m, r);
}

}  // namespace hirz::verify
