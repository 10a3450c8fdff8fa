// The diagrams of a set share one elimination, which is copied as the set is halved.
#include "verify/squares.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <span>

#include "base/join.hpp"
#include "base/limits.hpp"

namespace hirz::verify {
namespace {

// One diagram, as conditions on the envelope of all, once that is made `shorter`: its points, and
// the cells that it lacks.
struct Square {
  int points = 0;
  Rows lacking;
  int shorter = 0;
  std::size_t index = 0;

  [[nodiscard]] bool has(const Condition& condition) const {
    if (condition.kind == Condition::Kind::point) return condition.which < points;
    const Row& counts = lacking[condition.which];
    return condition.order <
           (condition.kind == Condition::Kind::left_cell ? counts.begin : counts.end);
  }
};

// The conditions that all of the group have, or that any has.
Square bound_of(std::span<const Square> group, bool all) {
  const auto choose = [&](int& kept, int other) {
    kept = all ? std::min(kept, other) : std::max(kept, other);
  };
  Square bound = group.front();
  for (const Square& square : group) {
    choose(bound.points, square.points);
    bound.shorter = std::min(bound.shorter, square.shorter);
    for (std::size_t y = 0; y < bound.lacking.size(); ++y) {
      choose(bound.lacking[y].begin, square.lacking[y].begin);
      choose(bound.lacking[y].end, square.lacking[y].end);
    }
  }
  return bound;
}

// Any order and any division are right. Squares have the most in common if they have one n, which
// the row m+1 shows, and then one size.
std::pair<int, int> kind_of(int m, const Square& square) {
  return {std::ssize(square.lacking) > m + 1 ? square.lacking[m + 1].begin : 0, square.points};
}

std::size_t first_part(int m, std::span<const Square> group) {
  const bool one_n = kind_of(m, group.front()).first == kind_of(m, group.back()).first;
  const auto key = [&](const Square& square) {
    return one_n ? square.points : kind_of(m, square).first;
  };
  const int middle = key(group[group.size() / 2]);
  const std::size_t below = std::ranges::lower_bound(group, middle, {}, key) - group.begin();
  const std::size_t through = std::ranges::upper_bound(group, middle, {}, key) - group.begin();
  if (below > 0) return below;
  return through < group.size() ? through : group.size() / 2;
}

void find_unproved(int m, Generators space, std::span<const Square> group,
                   std::vector<Square>& unproved) {
  const Square all = bound_of(group, true);
  space.impose([&](const Condition& c) { return all.has(c); });
  if (group.size() == 1) {
    if (space.dimension(all.shorter) != 0) unproved.push_back(all);
    return;
  }
  const auto space_for = [&](std::span<const Square> part) {
    const Square any = bound_of(part, false);
    return space.keeping([&](const Condition& c) { return any.has(c); }, any.shorter);
  };
  const std::size_t half = first_part(m, group);
  find_unproved(m, space_for(group.first(half)), group.first(half), unproved);
  space = space_for(group.subspan(half));
  find_unproved(m, std::move(space), group.subspan(half), unproved);
}

int end_of(const Rows& rows) {
  return rows.empty() ? 0 : rows.front().end;  // the lowest row is the longest
}

// The plane's squares have many points. Most stay good when reductions have taken all but five.
bool good_with_five_points(int m, const Heights& core, const std::vector<Heights>& tails,
                           Random& random) {
  std::vector<Rows> diagrams;
  for (const Heights& tail : tails) {
    Heights layers = core + tail;
    const std::int64_t size = std::accumulate(layers.begin(), layers.end(), std::int64_t{0});
    for (std::int64_t points = size / conditions_of(m); points > 5 && reduce_once(m, layers);)
      --points;
    std::optional<Rows> rows = rows_of(layers);
    if (!rows) return false;
    diagrams.push_back(std::move(*rows));
  }
  std::ranges::sort(diagrams);
  diagrams.erase(std::unique(diagrams.begin(), diagrams.end()), diagrams.end());
  return !unproved_square(m, diagrams, true, 2, random);
}

// Each diagram, with a claim and a tail that make it.
using Origins = std::map<Rows, std::pair<const PeriodicClaim*, Heights>>;

void check_together(int m, const Origins& origins, Random& random) {
  std::vector<Rows> diagrams;
  for (const auto& [rows, origin] : origins) diagrams.push_back(rows);
  const std::optional<std::size_t> bad =
      unproved_square(m, diagrams, false, tries_of_a_rank, random);
  if (!bad) return;
  const auto& [claim, tail] = origins.at(diagrams[*bad]);
  reject("{}: the set is not good: its core and the tail ({}) lack full rank", describe(*claim),
         join(std::vector<int>(tail.begin(), tail.end()), ","));
}

}  // namespace

std::optional<Rows> rows_of(const Heights& layers, int x) {
  const auto peak = std::is_sorted_until(layers.begin(), layers.end()) - (layers.empty() ? 0 : 1);
  if (!std::is_sorted(peak, layers.end(), std::greater())) return std::nullopt;
  Rows rows;
  for (char16_t y = 0; peak != layers.end() && y < *peak; ++y) {
    const auto begin = std::upper_bound(layers.begin(), peak, y);
    const auto end = std::lower_bound(peak, layers.end(), y, std::greater());
    rows.push_back(
        {x + static_cast<int>(begin - layers.begin()), x + static_cast<int>(end - layers.begin())});
  }
  return rows;
}

std::optional<std::size_t> unproved_square(int m, const std::vector<Rows>& diagrams, bool on_axis,
                                           int tries, Random& random) {
  int last = 0;
  for (const Rows& rows : diagrams) last = std::max(last, end_of(rows));
  Rows envelope;
  for (const Rows& rows : diagrams) {
    envelope.resize(std::max(envelope.size(), rows.size()), {INT32_MAX, 0});
    for (std::size_t y = 0; y < rows.size(); ++y) {
      envelope[y] = {std::min(envelope[y].begin, rows[y].begin),
                     std::max(envelope[y].end, rows[y].end + last - end_of(rows))};
    }
  }
  std::vector<Square> squares;
  for (const Rows& rows : diagrams) {
    Square square{0, {}, last - end_of(rows), squares.size()};
    std::int64_t size = 0;
    for (std::size_t y = 0; y < envelope.size(); ++y) {
      const Row offered{envelope[y].begin,
                        std::max(envelope[y].begin, envelope[y].end - square.shorter)};
      const Row row = y < rows.size() ? rows[y] : Row{offered.begin, offered.begin};
      square.lacking.push_back({row.begin - offered.begin, offered.end - row.end});
      size += row.end - row.begin;
    }
    if (size % conditions_of(m) != 0) fail(Exit::failure, "internal error: a size is not r*c");
    square.points =
        static_cast<int>(std::min<std::int64_t>(size / conditions_of(m), limits::points));
    squares.push_back(std::move(square));
  }
  std::ranges::stable_sort(squares, {}, [&](const Square& square) { return kind_of(m, square); });

  for (int attempt = 0; attempt < tries && !squares.empty(); ++attempt) {
    const Square any = bound_of(squares, false);
    std::vector<Square> unproved;
    find_unproved(
        m, Generators({std::vector<int>(any.points, m), on_axis}, envelope, any.lacking, random),
        squares, unproved);
    squares = std::move(unproved);
  }
  return squares.empty() ? std::nullopt : std::optional(squares.front().index);
}

std::uint64_t check_sets(const Claims& claims, int sample, Random& random) {
  const int m = claims.theorem.m;
  std::uint64_t count = 0;
  std::map<int, Origins> by_height;
  std::vector<std::vector<Heights>> all_tails = tails_of(claims.theorem, claims.periodic);
  for (std::size_t i = 0; i < all_tails.size(); ++i) {
    const PeriodicClaim& claim = claims.periodic[i];
    const std::vector<Heights> tails = sampled(std::move(all_tails[i]), sample, random);
    if (tails.empty()) fail(Exit::failure, "internal error: a set is empty");
    for (const Heights& core : cores_of(m, claim)) {
      count += tails.size();
      if (claims.theorem.in_plane() && good_with_five_points(m, core, tails, random)) continue;
      for (const Heights& tail : tails) {
        std::optional<Rows> rows = rows_of(core + tail);
        if (!rows) reject("{}: a diagram of its set rises again after falling", describe(claim));
        by_height[claim.core_height].try_emplace(std::move(*rows), &claim, tail);
      }
    }
  }
  for (const auto& [height, origins] : by_height) check_together(m, origins, random);
  return count;
}

}  // namespace hirz::verify
