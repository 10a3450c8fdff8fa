// What hirz proposes to the checker in formal/ (format: docs/formal.md). Nothing here is trusted: a
// wrong hint can only make the check fail.
#pragma once

#include "base/stored_json.hpp"
#include "theorem/certificate.hpp"

namespace hirz {

inline Json hints_header(int m, bool plane) {
  Json json = stored_header("hirz-hints", 1);
  json.update({{"m", m}, {"plane", plane}});
  return json;
}

Json plane_hints(int m, std::uint64_t seed);
// From a proof by the periodic plan.
Json surface_hints(const Certificate& certificate, std::uint64_t seed);

}  // namespace hirz
