#include "theorem/options.hpp"

#include "base/limits.hpp"
#include "schedule/shard.hpp"

namespace hirz {

// The paper's plan has no key of its own, as in version 1.
Json prove_parameters(const ProofOptions& options, Shard shard) {
  Json json = run_parameters("prove", options.m, options.seed, name_of(options.method), shard);
  json["search_limit"] = options.search_limit;
  if (options.plan == Plan::periodic) json.update({{"plan", "periodic"}, {"plane", options.plane}});
  if (options.plan == Plan::periodic && options.batched) json["batched"] = true;
  return json;
}

ProofOptions proof_options_of(const Json& parameters) {
  return {
      static_cast<int>(integer_in(parameters.at("m"), "m", 2, limits::proof_multiplicity)),
      parameters.at("seed"),
      static_cast<int>(integer_in(parameters.at("search_limit"), "search_limit", 1, limits::tries)),
      parameters.at("method") == "literal" ? Method::literal : Method::shared,
      parameters.contains("plan") ? Plan::periodic : Plan::paper,
      parameters.value("plane", false),
      parameters.value("batched", false)};
}

Certificate empty_certificate(const ProofOptions& options, Shard shard) {
  Certificate certificate;
  certificate.m = options.m;
  certificate.seed = options.seed;
  certificate.plan = options.plan;
  certificate.plane = options.plane;
  certificate.shard = shard;
  return certificate;
}

}  // namespace hirz
