// Only the places where a coefficient changes are stored.
#include "input/systems/named_points.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/limits.hpp"

namespace hirz {

void NamedPoints::add(const PointName& name, std::int64_t index, std::int64_t coefficient) {
  add_term(name, index, index, coefficient);
}

void NamedPoints::add_run(const PointName& name, std::int64_t first, std::int64_t last,
                          std::int64_t coefficient) {
  add_term(name, first, last, coefficient);
  end_of_runs_ = std::max(end_of_runs_, last);
}

void NamedPoints::add_term(const PointName& name, std::int64_t first, std::int64_t last,
                           std::int64_t coefficient) {
  changes_[{name, first}] += coefficient;
  changes_[{name, last + 1}] -= coefficient;
  named_ += last - first + 1;
  terms_.emplace_back(Point{name, first}, Point{name, last});
}

std::pair<std::int64_t, std::string> NamedPoints::take_line() {
  for (const auto& [point, change] : changes_) {
    if (point.second != 0 || change <= 0) continue;
    const std::int64_t degree = change;
    add(point.first, 0, -degree);
    return {degree, point.first.spelled() + "_0"};
  }
  return {};
}

ListedPoints NamedPoints::listed(int sign, bool allow_negative, const Scanner& place) const {
  const std::int64_t least = allow_negative ? -limits::multiplicity : 0;
  std::map<Point, Repeat> runs;  // by their first point
  std::set<PointName> names;
  std::set<std::string> letters;
  std::int64_t m = 0;
  std::int64_t count = 0;
  for (auto change = changes_.begin(); change != changes_.end(); ++change) {
    const auto& [name, index] = change->first;
    m += sign * change->second;
    if (m < least || m > limits::multiplicity) {
      place.error(fmt::format("point {} has the multiplicity {}, but it must be from {} to {}",
                              index, m, least, limits::multiplicity));
    }
    if (m == 0) continue;
    count += (runs[change->first] = {m, std::next(change)->first.second - index}).count;
    names.insert(name);
    letters.insert(name.letter);
  }
  if (count > limits::points)
    place.error(
        fmt::format("there are {} points, but the limit is {}. Take fewer", count, limits::points));
  ListedPoints points;
  const auto list = [&](const std::pair<const Point, Repeat>& run) {
    points.multiplicities.push_back(run.second);
    points.labels.push_back({run.first.first.spelled(), run.first.second});
  };
  if (letters.size() > 1)
    points.remark = "points whose letters differ, if only in case or font, are different points";
  if (names.size() == 1) {
    std::ranges::for_each(runs, list);
    return points;
  }
  for (const auto& [first, last] : terms_) {
    for (auto run = runs.lower_bound(first); run != runs.end() && run->first <= last;
         run = runs.erase(run))
      list(*run);
  }
  return points;
}

}  // namespace hirz
