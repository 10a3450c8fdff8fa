// Each move acts on the two or three largest multiplicities.
#include "geometry/cremona.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace hirz {
namespace {

bool plainly_empty(const PlaneSystem& system) {
  return system.degree < 0 || system.points.largest() > system.degree;
}

// Both moves keep d - m1. So while m1 stays the largest, the same move repeats on the next
// points of multiplicity m2.
std::optional<Move> next_move(PlaneSystem system, std::int64_t most_times) {
  if (plainly_empty(system)) return std::nullopt;
  Multiplicities& points = system.points;
  const std::int64_t m1 = points.take_largest();
  const std::int64_t m2 = points.largest();
  const std::int64_t equals = points.count_of_largest();
  if (system.degree < m1 + m2) {
    const std::int64_t times = std::min({most_times, equals, m1 - m2 + 1});
    points.take_largest(times);
    points.add(m2 - 1, times);
    points.add(m1 - times);
    system.degree -= times;
    return Move{Move::Kind::line, times, std::move(system)};
  }
  points.take_largest();
  const std::int64_t m3 = points.take_largest();
  const std::int64_t k = system.degree - m1 - m2 - m3;
  if (k >= 0) return std::nullopt;
  const std::int64_t times = m2 == m3 ? std::min({most_times, equals / 2, (m1 - m2) / -k + 1}) : 1;
  if (times > 1) points.take_largest(2 * (times - 1));
  points.add(m1 + times * k);
  points.add(m2 + k, times);
  points.add(m3 + k, times);
  system.degree += times * k;
  return Move{Move::Kind::cremona, times, std::move(system)};
}

}  // namespace

std::int64_t Simplification::bound() const {
  return plainly_empty(result()) ? -1 : expected_dimension(result());
}

std::string Simplification::steps() const {
  std::string text;
  std::int64_t times = 0;
  for (std::size_t i = 0; i < moves.size(); ++i) {
    times += moves[i].times;
    if (i + 1 < moves.size() && moves[i + 1].kind == moves[i].kind) continue;
    text += fmt::format("{}{}", std::exchange(times, 0), static_cast<char>(moves[i].kind));
  }
  return text;
}

std::vector<std::string> Simplification::trace() const {
  std::vector<std::string> lines;
  for (const Move& move : moves) {
    lines.push_back(
        fmt::format("{}{} -> {}", move.kind == Move::Kind::line ? "take-line" : "cremona",
                    move.times > 1 ? fmt::format(" x{}", move.times) : "", to_string(move.result)));
  }
  return lines;
}

Simplification simplify(PlaneSystem system, bool one_at_a_time) {
  Simplification done{std::move(system), {}};
  while (std::optional<Move> move = next_move(done.result(), one_at_a_time ? 1 : INT64_MAX)) {
    done.moves.push_back(std::move(*move));
  }
  return done;
}

PlaneSystem plane_model(const SurfaceSystem& system, std::int64_t t) {
  const auto& [n, a, b, points] = system;
  PlaneSystem model{(n + 1) * b + a - t, points};
  model.points.add(n * b + a);
  model.points.add(b - t, n + 1);
  return model;
}

Witness best_witness(const SurfaceSystem& system, std::int64_t enough) {
  Witness best{0, simplify(plane_model(system, 0))};
  for (std::int64_t t = 1; t <= system.b && best.simplification.bound() < enough; ++t) {
    Simplification candidate = simplify(plane_model(system, t));
    if (candidate.bound() > best.simplification.bound()) best = {t, std::move(candidate)};
  }
  return best;
}

}  // namespace hirz
