// Only the first five multiplicities and the last one decide whether a list starts. So below five
// entries the counts are added up, and from there on they come from a table.
#include "theorem/mixed/starts.hpp"

#include <algorithm>
#include <vector>

#include "base/limits.hpp"
#include "geometry/admissible.hpp"
#include "theorem/mixed/tuning.hpp"

namespace hirz {
namespace {

constexpr std::size_t points_on_conic = 5;

// With fewer layers, the line through two points or the conic through five makes a case fail.
// A short list counts as going on with its last multiplicity.
int least_layers(std::span<const int> list) {
  const auto entry = [&](std::size_t i) { return list[std::min(i, list.size() - 1)]; };
  return std::max(entry(0) + entry(1), (entry(0) + entry(1) + entry(2) + entry(3) + entry(4)) / 2);
}

int starting_area_for(int layers, int last) {
  return static_cast<int>(std::max(4 * conditions(last), conditions(layers - 1) + 1));
}

void add_to(StartCounts& sum, StartCounts more) {
  sum.lists += more.lists;
  sum.cases += more.cases;
}

// The entry of a table by the last multiplicity and the area. It is 0 until it is known.
template <class Value>
Value& entry_for(std::vector<std::vector<Value>>& table, int last, int area) {
  if (table.empty()) table.resize(limits::mixed_multiplicity + 1);
  std::vector<Value>& row = table.at(last);
  if (std::ssize(row) <= area) row.resize(area + 1);
  return row[area];
}

StartCounts one_start(int last, int area) {
  static thread_local std::vector<std::vector<std::uint64_t>> known;
  std::uint64_t& cases = entry_for(known, last, area);
  if (cases == 0) cases = count_admissible(last, area);
  return {1, cases};
}

StartCounts starts_below_long_list(int layers, int last, int area) {
  if (area >= starting_area_for(layers, last)) return one_start(last, area);
  static thread_local std::vector<std::vector<std::vector<StartCounts>>> known(
      3 * limits::mixed_multiplicity);
  StartCounts sum = entry_for(known.at(layers), last, area);
  if (sum.lists > 0) return sum;
  for (int next = 2; next <= last; ++next)
    add_to(sum, starts_below_long_list(layers, next, area + static_cast<int>(conditions(next))));
  return entry_for(known[layers], last, area) = sum;
}

}  // namespace

int starting_area(std::span<const int> list) {
  return starting_area_for(least_layers(list), list.back());
}

StartCounts starts_below(std::span<const int> list, int area) {
  if (list.size() >= points_on_conic || area >= starting_area(list))
    return starts_below_long_list(least_layers(list), list.back(), area);
  StartCounts sum;
  std::array<int, points_on_conic> longer{};
  std::ranges::copy(list, longer.begin());
  for (int& next = longer[list.size()] = 2; next <= list.back(); ++next)
    add_to(sum, starts_below(std::span(longer).first(list.size() + 1),
                             area + static_cast<int>(conditions(next))));
  return sum;
}

std::uint64_t numbers_for(StartCounts counts, int largest) {
  return counts.lists * mixed_tuning::weight_of_list(largest) + counts.cases;
}

}  // namespace hirz
