#include "proof/certificate.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "algebra/field.hpp"
#include "common/error.hpp"
#include "common/limits.hpp"
#include "common/stored_json.hpp"
#include "common/text.hpp"

namespace hirz {
namespace {

constexpr int certificate_version = 1;

const char* format_name(Shard shard) {
  return shard.count > 1 ? "hirz-certificate-part" : "hirz-certificate";
}

Json finding_to_json(const Finding& finding) {
  Json json{{"n", finding.n},
            {"a", finding.a},
            {"b", finding.b},
            {"r", finding.r},
            {"edim", finding.edim}};
  if (finding.lower == finding.upper) {
    json["dim"] = finding.lower;
  } else {
    json["lower"] = finding.lower;
    json["upper"] = finding.upper;
  }
  json["witness"] = {{"t", finding.t}, {"steps", finding.steps}};
  return json;
}

int parameter_at(const Json& json, const char* key) {
  return static_cast<int>(integer_in(json.at(key), key, 0, limits::system_parameter));
}

Finding finding_from_json(const Json& json, const char* lower, const char* upper) {
  const Json& witness = json.at("witness");
  return {parameter_at(json, "n"), parameter_at(json, "a"),
          parameter_at(json, "b"), parameter_at(json, "r"),
          json.at("edim"),         json.at(lower),
          json.at(upper),          parameter_at(witness, "t"),
          witness.at("steps")};
}

template <class Item>
void append_all(std::vector<Item>& to, const std::vector<Item>& from) {
  to.insert(to.end(), from.begin(), from.end());
}

}  // namespace

std::string system_name(int m, const Finding& finding) {
  return fmt::format("L_{}({},{};{}^{})", finding.n, finding.a, finding.b, m, finding.r);
}

std::string_view Certificate::verdict() const {
  if (has_gaps()) return "not-decided";
  return shard.count > 1 ? "part" : "proved";
}

void Certificate::merge(const Certificate& other) {
  append_all(families, other.families);
  append_all(finite, other.finite);
  append_all(special, other.special);
  append_all(undecided, other.undecided);
  append_all(open_searches, other.open_searches);
}

void Certificate::sort() {
  std::ranges::sort(families);
  std::ranges::sort(finite);
  std::ranges::sort(special);
  std::ranges::sort(undecided);
  std::ranges::sort(open_searches);
}

Json lists_to_json(const Certificate& certificate) {
  Json json;
  json["open_searches"] = certificate.open_searches;
  for (const char* key : {"undecided", "families", "finite", "special"}) json[key] = Json::array();
  for (const auto& [family, cut] : certificate.families) {
    json["families"].push_back({{"name", signature(family.kind).name},
                                {"parameters", family.parameters},
                                {"cut", {cut.left, cut.right}}});
  }
  for (const auto& [n, b, a_min, a_max] : certificate.finite) {
    json["finite"].push_back({{"n", n}, {"b", b}, {"a_min", a_min}, {"a_max", a_max}});
  }
  for (const Finding& finding : certificate.special)
    json["special"].push_back(finding_to_json(finding));
  for (const Finding& finding : certificate.undecided)
    json["undecided"].push_back(finding_to_json(finding));
  return json;
}

void add_lists_from_json(Certificate& certificate, const Json& json) {
  for (const Json& entry : array_at(json, "families")) {
    const std::string name = entry.at("name");
    const std::optional<FamilyKind> kind = family_kind(name);
    if (!kind) fail(Exit::bad_input, "'{}' is not a family", printable(name));
    const Family family{*kind, certificate.m, entry.at("parameters").get<std::vector<int>>()};
    recipe(family);  // refuses parameters outside their range
    certificate.families.push_back({family, {entry.at("cut").at(0), entry.at("cut").at(1)}});
  }
  for (const Json& entry : array_at(json, "finite")) {
    certificate.finite.push_back({parameter_at(entry, "n"), parameter_at(entry, "b"),
                                  parameter_at(entry, "a_min"), parameter_at(entry, "a_max")});
  }
  for (const Json& entry : array_at(json, "special"))
    certificate.special.push_back(finding_from_json(entry, "dim", "dim"));
  for (const Json& entry : array_at(json, "undecided"))
    certificate.undecided.push_back(finding_from_json(entry, "lower", "upper"));
  append_all(certificate.open_searches, json.at("open_searches").get<std::vector<std::string>>());
}

std::string certificate_text(const Certificate& certificate) {
  Json json = stored_header(format_name(certificate.shard), certificate_version);
  json.update({{"m", certificate.m},
               {"verdict", certificate.verdict()},
               {"seed", certificate.seed},
               {"prime", primes[0]},
               {"second_prime", primes[1]}});
  if (certificate.shard.count > 1)
    json["shard"] = {{"index", certificate.shard.index}, {"count", certificate.shard.count}};
  json.update(lists_to_json(certificate));
  return stored_text(json);
}

Certificate certificate_from_json(const Json& json) {
  Certificate certificate;
  if (json.contains("shard"))
    certificate.shard = {json.at("shard").at("index"), json.at("shard").at("count")};
  require_format(json, format_name(certificate.shard), certificate_version);
  certificate.m = static_cast<int>(integer_in(json.at("m"), "m", 2, limits::tails_multiplicity));
  certificate.seed = json.at("seed");
  add_lists_from_json(certificate, json);
  if (json.at("verdict") != certificate.verdict())
    fail(Exit::bad_input, "its verdict does not agree with its lists");
  certificate.sort();
  return certificate;
}

}  // namespace hirz
