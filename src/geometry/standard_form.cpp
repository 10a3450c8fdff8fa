// A heap gives the three largest multiplicities. Naming a curve costs a pass over the maps.
#include "geometry/standard_form.hpp"

#include <queue>
#include <utility>

namespace hirz {
namespace {

void reflect(PlaneClass& values, const std::array<std::size_t, 3>& points) {
  const std::int64_t k = values[0] - values[points[0]] - values[points[1]] - values[points[2]];
  values[0] += k;
  for (const std::size_t point : points) values[point] += k;
}

}  // namespace

StandardForm::StandardForm(PlaneClass values) : values_(std::move(values)) {
  std::priority_queue<std::pair<std::int64_t, std::size_t>> largest;
  const auto offer = [&](std::size_t point) {
    if (values_[point] < 0)
      taken_.push_back({-std::exchange(values_[point], 0), point, maps_.size()});
    largest.emplace(values_[point], point);
  };
  for (std::size_t point = 1; point < values_.size(); ++point) offer(point);
  while (values_[0] >= 0) {
    std::array<std::size_t, 3> points{};
    for (std::size_t& point : points) {
      point = largest.top().second;
      largest.pop();
    }
    if (values_[0] >= values_[points[0]] + values_[points[1]] + values_[points[2]]) return;
    reflect(values_, maps_.emplace_back(points));
    for (const std::size_t point : points) offer(point);
  }
}

std::vector<ExceptionalCurve> StandardForm::curves() const {
  std::vector<ExceptionalCurve> found;
  for (const auto& [times, point, maps_before] : taken_) {
    PlaneClass curve(values_.size());
    curve[point] = -1;
    for (std::size_t map = maps_before; map-- > 0;) reflect(curve, maps_[map]);
    found.push_back({times, std::move(curve)});
  }
  return found;
}

}  // namespace hirz
