// Lower bounds on a dimension, by the paper's take-line, cremona and spec. Taking off a fixed line,
// or making a Cremona map, leads to a plane system of a lower degree and the same dimension. A
// count then bounds that from below. Equal moves are made together, so the cost hardly grows with
// the number of points.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "geometry/system.hpp"

namespace hirz {

// One move, made `times` times on the largest multiplicities.
struct Move {
  enum class Kind : char { line = 'L', cremona = 'C' };
  Kind kind;
  std::int64_t times;
  PlaneSystem result;
};

struct Simplification {
  PlaneSystem start;
  std::vector<Move> moves;

  [[nodiscard]] const PlaneSystem& result() const {
    return moves.empty() ? start : moves.back().result;
  }
  // A lower bound on the dimension of `start`.
  [[nodiscard]] std::int64_t bound() const;
  // "12C3L": twelve Cremona maps, then three lines.
  [[nodiscard]] std::string steps() const;
  [[nodiscard]] std::vector<std::string> trace() const;
};

// Takes fixed lines and makes Cremona maps until d >= m1+m2+m3, or the system is plainly empty.
// The dimension does not change. Equal moves are made together, unless `one_at_a_time`.
Simplification simplify(PlaneSystem system, bool one_at_a_time = false);

// The system less t negative sections, as a plane system whose points are then made general.
PlaneSystem plane_model(const SurfaceSystem& system, std::int64_t t);

struct Witness {
  std::int64_t t = 0;
  Simplification simplification;
};

// The first t with the largest bound. The search ends early at a bound of `enough`.
Witness best_witness(const SurfaceSystem& system, std::int64_t enough = INT64_MAX);

}  // namespace hirz
