// Every diagram is their envelope with some cells left out. The set is halved again and again, and
// each half imposes what all its members lack.
#include "algebra/elimination/square_set.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace hirz {
namespace {

// One diagram, described by what it lacks of the envelope of all. That is after every row of the
// envelope has been made `shorter`.
struct Square {
  std::int64_t family = 0;  // where row m+1 begins: diagrams of one n have the most in common
  ConditionCounts counts;
  std::int64_t shorter = 0;
  std::size_t index = 0;
  auto operator<=>(const Square&) const = default;
};
using Squares = std::span<const Square>;

template <class Choose>
ConditionCounts extreme_counts(Squares group, Choose choose) {
  ConditionCounts result = group.front().counts;
  for (const Square& square : group)
    std::ranges::transform(result, square.counts, result.begin(), choose);
  return result;
}

ConditionCounts greatest_counts(Squares group) {
  return extreme_counts(group, [](auto a, auto b) { return std::max(a, b); });
}

// Where to halve a sorted group. Diagrams of one family are kept together for as long as the group
// has other families, and then likewise those of one size.
std::size_t split_point(Squares group) {
  const bool one_family = group.front().family == group.back().family;
  const auto key = [&](const Square& one) {
    return one_family ? std::int64_t{one.counts[0]} : one.family;
  };
  const std::int64_t middle = key(group[group.size() / 2]);
  const auto first = std::ranges::lower_bound(group, middle, {}, key);
  const auto last = std::ranges::upper_bound(group, middle, {}, key);
  if (first != group.begin()) return first - group.begin();
  return last != group.end() ? last - first : group.size() / 2;
}

void test_group(Generators state, Squares group, std::vector<std::size_t>& unproved) {
  const ConditionCounts common =
      extreme_counts(group, [](auto a, auto b) { return std::min(a, b); });
  state.impose(common);
  if (std::ranges::all_of(group, [&](const Square& square) { return square.counts == common; })) {
    for (const Square& square : group) {
      if (state.dimension(square.shorter) != 0) unproved.push_back(square.index);
    }
    return;
  }
  const auto state_of = [&](Squares part) {
    return state.limited_to(greatest_counts(part),
                            std::ranges::min_element(part, {}, &Square::shorter)->shorter);
  };
  const std::size_t half = split_point(group);
  test_group(state_of(group.first(half)), group.first(half), unproved);
  state = state_of(group.subspan(half));
  test_group(std::move(state), group.subspan(half), unproved);
}

// The envelope of the diagrams, after each has had all its rows made longer by the same amount, so
// that they all end at the same x.
MonomialSpace stretched_envelope(const std::vector<MonomialSpace>& diagrams) {
  std::int64_t last = 0;
  for (const MonomialSpace& rows : diagrams) last = std::max(last, rows.last_end());
  std::vector<RowSpan> envelope = MonomialSpace::envelope(diagrams).rows();
  for (const MonomialSpace& rows : diagrams) {
    const std::int64_t shorter = last - rows.last_end();
    for (std::size_t y = 0; y < rows.height(); ++y)
      envelope[y].end = std::max(envelope[y].end, rows[y].end + shorter);
  }
  return MonomialSpace(std::move(envelope));
}

Square square_of(int m, const MonomialSpace& rows, const MonomialSpace& envelope,
                 std::size_t index) {
  Square square{std::ssize(rows.rows()) > m + 1 ? rows[m + 1].begin : 0,
                ConditionCounts(1 + 2 * envelope.height()), envelope.last_end() - rows.last_end(),
                index};
  std::int64_t size = 0;
  for (std::size_t y = 0; y < envelope.height(); ++y) {
    const std::int64_t begin = envelope[y].begin;
    const std::int64_t end = std::max(begin, envelope[y].end - square.shorter);
    const RowSpan row = y < rows.height() ? rows[y] : RowSpan{begin, begin};
    size += row.length();
    square.counts[1 + y] = row.begin - begin;
    square.counts[1 + envelope.height() + y] = end - row.end;
  }
  if (size % conditions(m) != 0)
    fail(Exit::failure, "internal error: a diagram of {} cells is not square", size);
  square.counts[0] = size / conditions(m);
  return square;
}

}  // namespace

std::vector<std::size_t> unproved_squares(int m, const std::vector<MonomialSpace>& diagrams,
                                          const GeneratorOptions& options, Random& random) {
  std::vector<std::size_t> unproved;
  if (diagrams.empty()) return unproved;
  const MonomialSpace envelope = stretched_envelope(diagrams);
  std::vector<Square> squares;
  squares.reserve(diagrams.size());
  for (const MonomialSpace& rows : diagrams)
    squares.push_back(square_of(m, rows, envelope, squares.size()));
  std::ranges::sort(squares);
  const ConditionCounts most = greatest_counts(squares);
  test_group({envelope, std::vector<int>(most[0], m), random, options, most}, squares, unproved);
  std::ranges::sort(unproved);
  return unproved;
}

}  // namespace hirz
