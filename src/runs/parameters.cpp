#include "runs/parameters.hpp"

namespace hirz {

Json ch_parameters(const CheckOptions& options, const Product& set, Reductions reductions,
                   Shard shard) {
  Json json = run_parameters("ch", options.m, options.seed, name_of(options.method), shard);
  json.update({{"set", fingerprint(set)},
               {"diagrams", DiagramSet(set).size()},
               {"u", reductions.forward},
               {"v", reductions.reversed}});
  return json;
}

}  // namespace hirz
