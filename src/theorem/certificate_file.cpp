// Reading checks the form and the range of each number, and believes nothing else.
#include "theorem/certificate_file.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/stored_json.hpp"
#include "base/text.hpp"
#include "base/threads.hpp"

namespace hirz {
namespace {

// Each plan has the first version that knew it, so that older releases can read what they know.
int certificate_version(Plan plan, const Theorem& theorem) {
  if (plan == Plan::search) return theorem.as<MixedTheorem>().surfaces ? 4 : 3;
  return plan == Plan::paper ? 1 : 2;
}

Json tally_of(const Certificate& certificate) {
  return tally_to_json(certificate.search, certificate.theorem.as<MixedTheorem>().surfaces);
}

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

// The largest number in a certificate is the end of a window.
int parameter(const Json& value, std::string_view name) {
  return static_cast<int>(integer_in(value, name, 0, limits::window_height));
}

int parameter_at(const Json& json, const char* key) {
  return parameter(json.at(key), key);
}

std::vector<int> parameters_at(const Json& json, const char* key) {
  std::vector<int> values;
  for (const Json& value : array_at(json, key)) values.push_back(parameter(value, key));
  return values;
}

std::pair<int, int> pair_at(const Json& json, const char* key) {
  const std::vector<int> values = parameters_at(json, key);
  if (values.size() != 2) fail(Exit::bad_input, "\"{}\" must hold two numbers", key);
  return {values[0], values[1]};
}

Finding finding_from_json(const Json& json, const char* lower, const char* upper) {
  const Json& witness = json.at("witness");
  const auto dimension = [&](const char* key) {
    return integer_in(json.at(key), key, -1, INT64_MAX);
  };
  return {parameter_at(json, "n"), parameter_at(json, "a"),    parameter_at(json, "b"),
          parameter_at(json, "r"), dimension("edim"),          dimension(lower),
          dimension(upper),        parameter_at(witness, "t"), witness.at("steps")};
}

Json claim_to_json(const Claim& claim) {
  return {{"n", claim.n},
          {"n_step", claim.n_step},
          {"b", {claim.b_min, claim.b_max}},
          {"a_min", claim.a_min},
          {"period", claim.period},
          {"core", {claim.core_height, claim.core_layers}}};
}

Claim claim_from_json(const Json& json) {
  const auto [b_min, b_max] = pair_at(json, "b");
  const auto [height, layers] = pair_at(json, "core");
  return {parameter_at(json, "n"),      parameter_at(json, "n_step"), b_min,  b_max,
          parameters_at(json, "a_min"), parameter_at(json, "period"), height, layers};
}

// The text of finding_to_json. There may be a million, and a tree of JSON would take seconds.
std::string special_text(const Finding& found) {
  return fmt::format(
      R"({{"n":{},"a":{},"b":{},"r":{},"edim":{},"dim":{},"witness":{{"t":{},"steps":{}}}}})",
      found.n, found.a, found.b, found.r, found.edim, found.lower, found.t, json_text(found.steps));
}

Json lists_without_special(const Certificate& certificate) {
  Json json;
  json["open_searches"] = certificate.open_searches;
  for (const char* key : {"undecided", "families", "claims", "finite", "special"})
    json[key] = Json::array();
  if (certificate.plan == Plan::paper) json.erase("claims");
  for (const auto& [name, parameters, cut] : certificate.families) {
    json["families"].push_back(
        {{"name", name}, {"parameters", parameters}, {"cut", {cut.left, cut.right}}});
  }
  for (const Claim& claim : certificate.claims) json["claims"].push_back(claim_to_json(claim));
  for (const auto& [n, b, a_min, a_max] : certificate.finite) {
    json["finite"].push_back({{"n", n}, {"b", b}, {"a_min", a_min}, {"a_max", a_max}});
  }
  for (const Finding& finding : certificate.undecided)
    json["undecided"].push_back(finding_to_json(finding));
  return json;
}

}  // namespace

Json lists_to_json(const Certificate& certificate) {
  Json json = lists_without_special(certificate);
  for (const Finding& finding : certificate.special)
    json["special"].push_back(finding_to_json(finding));
  if (certificate.plan == Plan::search) json.update(tally_of(certificate));
  return json;
}

void add_lists_from_json(Certificate& certificate, const Json& json) {
  for (const Json& entry : array_at(json, "families")) {
    const auto [left, right] = pair_at(entry, "cut");
    certificate.families.push_back(
        {entry.at("name"), parameters_at(entry, "parameters"), {left, right}});
  }
  if (certificate.plan == Plan::periodic) {
    for (const Json& entry : array_at(json, "claims"))
      certificate.claims.push_back(claim_from_json(entry));
  }
  for (const Json& entry : array_at(json, "finite")) {
    certificate.finite.push_back({parameter_at(entry, "n"), parameter_at(entry, "b"),
                                  parameter_at(entry, "a_min"), parameter_at(entry, "a_max")});
  }
  for (const Json& entry : array_at(json, "special"))
    certificate.special.push_back(finding_from_json(entry, "dim", "dim"));
  for (const Json& entry : array_at(json, "undecided"))
    certificate.undecided.push_back(finding_from_json(entry, "lower", "upper"));
  for (const std::string& search : json.at("open_searches").get<std::vector<std::string>>())
    certificate.open_searches.push_back(search);
}

Certificate certificate_of_lists(Certificate empty, const std::vector<std::string>& lists) {
  std::vector<Certificate> parts(lists.size(), empty);
  for_each_on_threads(lists.size(), thread_count(), [&](std::size_t i) {
    const Json json = parse_json(lists[i], "special", [&](const Json& entry) {
      parts[i].special.push_back(finding_from_json(entry, "dim", "dim"));
      return true;
    });
    if (empty.plan == Plan::search) {
      parts[i].search = tally_from_json(json, empty.theorem.as<MixedTheorem>().surfaces);
    } else {
      add_lists_from_json(parts[i], json);
    }
  });
  Certificate whole = std::move(empty);
  for (const Certificate& part : parts) whole.merge(part);
  whole.sort();
  return whole;
}

std::string certificate_text(const Certificate& certificate) {
  const bool paper = certificate.plan == Plan::paper;
  Json json = stored_header(format_name(certificate.shard),
                            certificate_version(certificate.plan, certificate.theorem));
  json["program"] = certificate.origin.program;
  json["m"] = certificate.m();
  if (!paper) {
    json["plan"] = name_of(certificate.plan);
    json.update(certificate.theorem.keys());
  }
  json.update({{"verdict", certificate.verdict()},
               {"seed", certificate.seed},
               {"prime", certificate.origin.used_primes[0]}});
  if (certificate.plan == Plan::search) {
    json["method"] = certificate.theorem.as<MixedTheorem>().method();
  } else {
    json["second_prime"] = certificate.origin.used_primes[1];
  }
  if (certificate.shard.count > 1)
    json["shard"] = {{"index", certificate.shard.index}, {"count", certificate.shard.count}};
  if (certificate.plan == Plan::search) {
    json.update(tally_of(certificate));
    return stored_text(json);
  }
  json.update(lists_without_special(certificate));
  return stored_text(json, "special", certificate.special.size(),
                     [&](std::size_t i) { return special_text(certificate.special[i]); });
}

Certificate certificate_from_json(const Json& json) {
  Certificate certificate;
  if (json.contains("shard")) {
    certificate.shard = shard_of(json.at("shard").at("index"), json.at("shard").at("count"));
  }
  const int version = require_format(json, format_name(certificate.shard), 4);
  const bool paper = version == 1;
  const Theorem kind = paper ? SurfaceTheorem{} : Theorem::named_in(json, 0);
  certificate.plan = paper ? Plan::paper : kind.names().plan;
  if (version != certificate_version(certificate.plan, kind))
    fail(Exit::bad_input, "its version, {}, is not that of its theorem", version);
  certificate.theorem = kind.with_m(static_cast<int>(integer_in(
      json.at("m"), "m", 2, paper ? limits::tails_multiplicity : kind.names().largest_m)));
  if (!json.at("seed").is_number_unsigned()) fail(Exit::bad_input, "its seed is no whole number");
  certificate.seed = json.at("seed");
  certificate.origin.program = json.value("program", "");
  if (json.contains("prime") && json.contains("second_prime"))
    certificate.origin.used_primes = {parameter_at(json, "prime"),
                                      parameter_at(json, "second_prime")};
  if (certificate.plan == Plan::search) {
    certificate.search = tally_from_json(json, kind.as<MixedTheorem>().surfaces);
    if (json.at("method") != kind.as<MixedTheorem>().method())
      fail(Exit::bad_input, "its method is not that of this release");
  } else {
    add_lists_from_json(certificate, json);
  }
  if (json.at("verdict") != certificate.verdict())
    fail(Exit::bad_input, "its verdict does not agree with its lists");
  certificate.sort();
  return certificate;
}

Shard shard_of(const Json& index, const Json& count) {
  const std::int64_t shards = integer_in(count, "shards", 1, limits::shards);
  return {static_cast<int>(integer_in(index, "shard", 0, shards - 1)), static_cast<int>(shards)};
}

}  // namespace hirz
