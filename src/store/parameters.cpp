#include "store/parameters.hpp"

#include "common/limits.hpp"

namespace hirz {
namespace {

Json common_parameters(const char* command, int m, std::uint64_t seed, Method method, Shard shard) {
  return {{"command", command},   {"m", m},
          {"seed", seed},         {"method", method == Method::literal ? "literal" : "shared"},
          {"shard", shard.index}, {"shards", shard.count}};
}

}  // namespace

Json prove_parameters(const ProofOptions& options, Shard shard) {
  Json json = common_parameters("prove", options.m, options.seed, options.method, shard);
  json["search_limit"] = options.search_limit;
  return json;
}

Json ch_parameters(const CheckOptions& options, const Product& set, Reductions reductions,
                   Shard shard) {
  Json json = common_parameters("ch", options.m, options.seed, options.method, shard);
  json.update({{"set", fingerprint(set)},
               {"diagrams", DiagramSet(set).size()},
               {"u", reductions.forward},
               {"v", reductions.reversed}});
  return json;
}

ProofOptions proof_options_of(const Json& parameters) {
  return {parameters.at("m"), parameters.at("seed"), parameters.at("search_limit"),
          parameters.at("method") == "literal" ? Method::literal : Method::shared};
}

Shard shard_of(const Json& parameters) {
  const std::int64_t count = integer_in(parameters.at("shards"), "shards", 1, limits::shards);
  return {static_cast<int>(integer_in(parameters.at("shard"), "shard", 0, count - 1)),
          static_cast<int>(count)};
}

}  // namespace hirz
