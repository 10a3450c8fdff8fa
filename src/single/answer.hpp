// All that is found out about one system, at general points or at those of the user.
#pragma once

#include "single/general/zariski.hpp"

namespace hirz {

struct Answer {
  Dimension dimension;
  // The fixed curves and what moves, if they were asked for and could be proved.
  std::optional<Decomposition> parts = {};
  // Only at the user's points: the same system at general ones.
  std::optional<Dimension> general = {};
  // Only if the fixed curves were asked for.
  NefAnswer nef = {};

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& dimension& nef;
    serialize_optional(archive, parts);
    serialize_optional(archive, general);
  }
};

}  // namespace hirz
