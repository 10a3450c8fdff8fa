#include "algebra/square_set.hpp"

#include <algorithm>

#include "common/error.hpp"

namespace hirz {
namespace {

// How many conditions of each track make one diagram's matrix.
using Totals = std::vector<std::uint32_t>;
using Member = std::pair<Totals, std::size_t>;

template <class Choose>
Totals extreme_totals(std::span<const Member> group, Choose choose) {
  Totals result = group.front().first;
  for (const auto& [totals, index] : group)
    std::ranges::transform(result, totals, result.begin(), choose);
  return result;
}

Totals most_totals(std::span<const Member> group) {
  return extreme_totals(group, [](auto a, auto b) { return std::max(a, b); });
}

// Diagrams of one size stay together for as long as there are others.
std::size_t split_point(std::span<const Member> group) {
  const auto smaller = [](const Member& a, const Member& b) { return a.first[0] < b.first[0]; };
  const auto [first, last] =
      std::equal_range(group.begin(), group.end(), group[group.size() / 2], smaller);
  if (first != group.begin()) return first - group.begin();
  return last != group.end() ? last - first : group.size() / 2;
}

void test_group(Generators state, std::span<const Member> group,
                std::vector<std::size_t>& unproved) {
  const Totals common = extreme_totals(group, [](auto a, auto b) { return std::min(a, b); });
  for (std::size_t track = 0; track < common.size(); ++track) state.impose(track, common[track]);
  if (group.size() == 1) {
    if (state.dimension() != 0) unproved.push_back(group.front().second);
    return;
  }
  const std::size_t half = split_point(group);
  for (const std::span<const Member> part : {group.first(half), group.subspan(half)})
    test_group(state.limited_to(most_totals(part)), part, unproved);
}

// The points, then the cells that each row lacks on the left, then those on the right.
Totals totals_of(int m, const RowSpans& rows, const RowSpans& envelope) {
  Totals totals(1 + 2 * envelope.size());
  for (std::size_t y = 0; y < envelope.size(); ++y) {
    const RowSpan row = y < rows.size() ? rows[y] : RowSpan{envelope[y].begin, envelope[y].begin};
    totals[0] += row.end - row.begin;
    totals[1 + y] = row.begin - envelope[y].begin;
    totals[1 + envelope.size() + y] = envelope[y].end - row.end;
  }
  if (totals[0] % conditions(m) != 0)
    fail(Exit::failure, "internal error: a diagram of {} cells is not square", totals[0]);
  return totals;
}

}  // namespace

RowSpans envelope_rows(const std::vector<RowSpans>& diagrams) {
  RowSpans envelope;
  for (const RowSpans& rows : diagrams) {
    for (std::size_t y = 0; y < rows.size(); ++y) {
      if (y == envelope.size()) envelope.push_back(rows[y]);
      envelope[y] = {std::min(envelope[y].begin, rows[y].begin),
                     std::max(envelope[y].end, rows[y].end)};
    }
  }
  return envelope;
}

std::vector<std::size_t> unproved_squares(int m, const std::vector<RowSpans>& diagrams, int attempt,
                                          Random& random) {
  std::vector<std::size_t> unproved;
  if (diagrams.empty()) return unproved;
  const RowSpans envelope = envelope_rows(diagrams);
  std::vector<Member> members;
  members.reserve(diagrams.size());
  for (const RowSpans& rows : diagrams)
    members.emplace_back(totals_of(m, rows, envelope), members.size());
  std::ranges::sort(members);

  const Totals most = most_totals(members);
  Generators state(envelope, std::vector<int>(most[0] / conditions(m), m), attempt, random);
  for (std::size_t i = 0; i < 2 * envelope.size(); ++i) {
    state.add_cell_track(i % envelope.size(),
                         i < envelope.size() ? Generators::End::left : Generators::End::right,
                         most[1 + i]);
  }
  test_group(std::move(state), members, unproved);
  std::ranges::sort(unproved);
  return unproved;
}

}  // namespace hirz
