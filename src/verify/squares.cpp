// The diagrams of a set share one elimination, which is copied as the set is halved.
#include "verify/squares.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <span>

#include "base/join.hpp"
#include "base/limits.hpp"
#include "base/threads.hpp"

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

struct Part {
  Generators space;
  std::span<const Square> group;
};

// Imposes what all of the group have. Then it judges the only square, or hands on two halves.
// `is_proved` has an entry for each square, which no other thread touches.
void halve(int m, Part part, std::vector<char>& is_proved, const std::function<void(Part)>& next) {
  const std::span<const Square> group = part.group;
  const Square all = bound_of(group, true);
  part.space.impose([&](const Condition& c) { return all.has(c); });
  if (group.size() == 1) {
    is_proved.at(all.index) = part.space.dimension(all.shorter) == 0 ? 1 : 0;
    return;
  }
  const auto part_for = [&](std::span<const Square> half) {
    const Square any = bound_of(half, false);
    return Part{part.space.keeping([&](const Condition& c) { return any.has(c); }, any.shorter),
                half};
  };
  const std::size_t first = first_part(m, group);
  next(part_for(group.first(first)));
  part = part_for(group.subspan(first));
  next(std::move(part));
}

// Threads share the steps of a large part. A small one with a small share of the squares is left to
// one thread, once enough of them have gathered.
void prove_squares(int m, Part whole, std::vector<char>& is_proved) {
  constexpr std::size_t most_columns = 4096;
  const int threads = thread_count();
  const std::size_t enough = std::size_t{8} * threads;
  const std::size_t most_squares = whole.group.size() / enough + 1;
  const std::function<void(Part)> finish = [&](Part part) {
    halve(m, std::move(part), is_proved, finish);
  };
  const std::size_t most_gathered_columns = std::max(whole.space.columns() / 2, 4 * most_columns);
  std::vector<Part> gathered;
  std::size_t gathered_columns = 0;
  const auto finish_gathered = [&] {
    for_each_on_threads(gathered.size(), threads,
                        [&](std::size_t i) { finish(std::move(gathered[i])); });
    gathered.clear();
    gathered_columns = 0;
  };
  const std::function<void(Part)> descend = [&](Part part) {
    if (threads == 1 || part.group.size() > most_squares || part.space.columns() > most_columns)
      return halve(m, std::move(part), is_proved, descend);
    gathered_columns += part.space.columns();
    gathered.push_back(std::move(part));
    if (gathered.size() == enough || gathered_columns >= most_gathered_columns) finish_gathered();
  };
  descend(std::move(whole));
  finish_gathered();
}

int end_of(const Rows& rows) {
  return rows.empty() ? 0 : rows.front().end;  // the lowest row is the longest
}

// The plane's squares have many points. Most stay good when reductions have taken all but five.
// Returns the tails of the others.
std::vector<Heights> unproved_with_five_points(int m, const Heights& core,
                                               const std::vector<Heights>& tails, Random& random) {
  std::map<Heights, std::vector<Heights>> tails_of_reduced;
  for (const Heights& tail : tails) {
    Heights layers = core + tail;
    const std::int64_t size = std::accumulate(layers.begin(), layers.end(), std::int64_t{0});
    for (std::int64_t points = size / conditions_of(m); points > 5 && reduce_once(m, layers);)
      --points;
    tails_of_reduced[layers].push_back(tail);
  }
  std::vector<Rows> diagrams;
  std::vector<const std::vector<Heights>*> origins;
  for (const auto& [layers, own] : tails_of_reduced) {
    std::optional<Rows> rows = rows_of(layers);
    if (!rows) return tails;
    diagrams.push_back(std::move(*rows));
    origins.push_back(&own);
  }
  std::vector<Heights> left;
  for (const std::size_t index : unproved_squares(m, diagrams, true, cheap_tries, random))
    left.insert(left.end(), origins[index]->begin(), origins[index]->end());
  return left;
}

// Each diagram, with a claim and a tail that make it.
using Origins = std::map<Rows, std::pair<const PeriodicClaim*, Heights>>;

void check_together(int m, const Origins& origins, Random& random) {
  std::vector<Rows> diagrams;
  for (const auto& [rows, origin] : origins) diagrams.push_back(rows);
  const std::vector<std::size_t> bad =
      unproved_squares(m, diagrams, false, tries_of_a_rank, random);
  if (bad.empty()) return;
  const auto& [claim, tail] = origins.at(diagrams[bad.front()]);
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

std::vector<std::size_t> unproved_squares(int m, const std::vector<Rows>& diagrams, bool on_axis,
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

  std::vector<char> is_proved(squares.size());
  for (int attempt = 0; attempt < tries && !squares.empty(); ++attempt) {
    const Square any = bound_of(squares, false);
    const Points points{std::vector<int>(any.points, m), on_axis};
    prove_squares(m, {{points, envelope, any.lacking, random}, squares}, is_proved);
    std::erase_if(squares, [&](const Square& square) { return is_proved[square.index] != 0; });
  }
  std::vector<std::size_t> unproved(squares.size());
  std::ranges::transform(squares, unproved.begin(), &Square::index);
  return unproved;
}

std::uint64_t check_sets(const Claims& claims, int sample, Random& random) {
  const int m = claims.theorem.m;
  std::uint64_t count = 0;
  std::map<int, Origins> by_height;
  std::vector<PeriodicClaim> swept;
  for (const PeriodicClaim& claim : claims.periodic)
    swept.push_back(with_coprime_top(claims.theorem, claim));
  std::vector<std::vector<Heights>> all_tails = tails_of(claims.theorem, swept);
  for (std::size_t i = 0; i < all_tails.size(); ++i) {
    const PeriodicClaim& claim = claims.periodic[i];
    const std::vector<Heights> tails = sampled(std::move(all_tails[i]), sample, random);
    if (tails.empty()) fail(Exit::failure, "internal error: a set is empty");
    for (const Heights& core : cores_of(m, claim)) {
      count += tails.size();
      for (const Heights& tail :
           claims.theorem.in_plane() ? unproved_with_five_points(m, core, tails, random) : tails) {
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
