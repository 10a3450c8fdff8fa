// Points are imposed one at a time. After each, the rooms of the generators give the dimension for
// every a of a case.
#include "verify/finite_cases.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>

#include "base/limits.hpp"
#include "verify/squares.hpp"
#include "verify/witness.hpp"

namespace hirz::verify {
namespace {

// The layers of heights 1 to m take up exactly n points. So all is counted after this cut: the
// layers, and the points, which are r - n.
class FiniteGroup {
 public:
  FiniteGroup(const Claims& claims, const std::vector<FiniteClaim>& cases) : m_(claims.theorem.m) {
    for (const SpecialClaim& claim : claims.special)
      listed_[{claim.n, claim.b, claim.a, claim.r}] = claim.dim;
    std::int64_t length = 0;
    for (const FiniteClaim& row : cases) {
      length = std::max(length, length_of(row));
      size_ = std::max(size_, expected_dimension(m_, row.n, row.a_max, row.b, row.n) + 1);
      // Enough to leave every system empty, if the list is right.
      points_ = std::max(points_, size_ / conditions_of(m_) + 1);
      for (auto at = listed_.lower_bound({row.n, row.b, 0, 0});
           at != listed_.lower_bound({row.n, row.b + 1, 0, 0}); ++at)
        points_ = std::max<std::int64_t>(points_, at->first[3] - row.n + 1);
      open_.push_back({row, {}, INT32_MAX});
    }
    require_range("the length of one of the verifier's diagrams", length, 1, limits::layers);
    points_ = std::min(points_, limits::points);
    std::ranges::sort(open_, {}, [](const Case& one) { return std::pair(one.row.n, one.row.b); });
    n_ = open_.front().row.n;
    const int b = open_.back().row.b;
    layers_ = stairs_to(m_, n_, b + 1, static_cast<int>(length - std::int64_t{n_} * (b - m_)));
  }

  void try_plainly(Random& random) {
    try_points({std::vector<int>(points_, m_), false}, *rows_of(layers_), 0, random);
  }

  // For the plane. The first points go into reductions from the left, within the smallest diagram.
  // The next lies on the axis, and the last has a lower multiplicity. Each can only raise a bound.
  void try_cheaply(int reductions, Random& random) {
    const auto smallest = static_cast<std::size_t>(length_of(open_.front().row));
    Heights start(layers_.rend() - static_cast<std::ptrdiff_t>(smallest), layers_.rend());
    int made = 0;
    while (made < reductions && reduce_once(m_, start)) ++made;
    const std::optional<Rows> rows =
        rows_of(Heights(start.rbegin(), start.rend()) + layers_.substr(smallest),
                static_cast<int>(smallest - start.size()));
    if (!rows) return;
    Points points{std::vector<int>(size_ / conditions_of(m_) - made, m_), true};
    points.multiplicities.push_back(
        std::min(m_, 2 + static_cast<int>(2 * std::sqrt(size_ % conditions_of(m_)))));
    try_points(points, *rows, made, random);
  }

  [[nodiscard]] bool passed() const { return open_.empty(); }
  [[nodiscard]] const std::string& complaint() const { return complaint_; }

 private:
  struct Case {
    FiniteClaim row;
    std::set<int> shown;  // the numbers of points at which every a has its dimension
    int empty_at;         // and one at which every a is empty
  };

  [[nodiscard]] std::int64_t length_of(const FiniteClaim& row) const {
    return std::int64_t{row.n} * (row.b - m_) + row.a_max + 1;
  }

  // A larger n lacks cells on the left of the rows above m.
  [[nodiscard]] int lacks(int n, int y) const { return (n - n_) * std::max(y - m_, 0); }

  // `taken` points have gone into reductions, where they impose independent conditions.
  void try_points(const Points& points, const Rows& rows, int taken, Random& random) {
    complaint_.clear();
    Rows lacking;
    for (int y = 0; y < std::ssize(rows); ++y) lacking.push_back({lacks(open_.back().row.n, y), 0});
    Generators space(points, rows, lacking, random);
    const auto is_cell = [](const Condition& c) { return c.kind != Condition::Kind::point; };
    for (Case& one : open_) {
      for (int r = 1; r <= taken; ++r) one.shown.insert(r);
    }
    for (int count = 1; count <= std::ssize(points.multiplicities) && !open_.empty(); ++count) {
      space.impose([&](const Condition& c) { return !is_cell(c) && c.which < count; });
      Generators cut = space.keeping(is_cell);
      for (Case& one : open_) {
        if (count + taken > one.empty_at || one.shown.contains(count + taken)) continue;
        cut.impose([&](const Condition& c) { return c.order < lacks(one.row.n, c.which); });
        compare(one, count + taken, cut.rooms());
      }
      std::erase_if(open_, [](const Case& one) {
        return one.empty_at < INT32_MAX &&
               std::distance(one.shown.begin(), one.shown.upper_bound(one.empty_at)) ==
                   one.empty_at;
      });
    }
  }

  // Compares the rank with the claimed dimension, from the largest a down. A system without curves
  // has none for a smaller a or more points either. None of those can be listed as special, since
  // its witness would have failed.
  void compare(Case& one, int points, std::vector<int> rooms) {
    const auto [n, b, a_min, a_max] = one.row;
    const int r = n + points;
    std::ranges::sort(rooms, std::greater());
    std::int64_t shorter = std::ssize(layers_) - length_of(one.row);
    std::int64_t upper = -1;
    for (const int room : rooms) upper += std::max<std::int64_t>(room - shorter, 0);
    if (upper < 0) one.empty_at = points;
    std::int64_t expected = expected_dimension(m_, n, a_max, b, r);
    for (int a = a_max; a >= a_min && upper >= 0; --a, ++shorter, expected -= b + 1) {
      if (upper != expected && !is_listed_with(upper, {n, b, a, r})) return;
      while (rooms.back() <= shorter) rooms.pop_back();
      upper -= std::ssize(rooms);
    }
    one.shown.insert(points);
  }

  bool is_listed_with(std::int64_t upper, const std::array<int, 4>& system) {
    const auto found = listed_.find(system);
    if (found != listed_.end() && found->second == upper) return true;
    const auto [n, b, a, r] = system;
    if (complaint_.empty()) {
      complaint_ = fmt::format(
          "{} is {} with the dimension {}, but its rank gives only dim <= {}",
          describe(m_, n, a, b, r),
          found == listed_.end() ? "not listed as special, so is claimed" : "listed",
          found == listed_.end() ? expected_dimension(m_, n, a, b, r) : found->second, upper);
    }
    return false;
  }

  int m_;
  int n_ = 0;  // the least
  std::int64_t size_ = 0;
  std::int64_t points_ = 0;
  Heights layers_;  // of the least n, and as long as the longest case
  std::vector<Case> open_;
  std::map<std::array<int, 4>, std::int64_t> listed_;  // by n, b, a and r
  std::string complaint_;
};

}  // namespace

int group_of(const Claims& claims, const FiniteClaim& row) {
  if (!claims.theorem.in_plane()) return row.b;
  return (5 * row.b >= 12 * claims.theorem.m ? 1 : 0) + (6 * row.b > 17 * claims.theorem.m ? 1 : 0);
}

void check_finite(const Claims& claims, Random& random) {
  std::map<int, std::vector<FiniteClaim>> groups;
  for (const FiniteClaim& row : claims.finite) groups[group_of(claims, row)].push_back(row);
  for (const auto& [key, cases] : groups) {
    FiniteGroup group(claims, cases);
    for (int attempt = 0; claims.theorem.in_plane() && attempt < cheap_tries && !group.passed();
         ++attempt)
      group.try_cheaply(key, random);  // in band k, with k reductions
    for (int attempt = 0; attempt < tries_of_a_rank && !group.passed(); ++attempt)
      group.try_plainly(random);
    if (!group.passed()) reject("{}", group.complaint());
  }
}

}  // namespace hirz::verify
