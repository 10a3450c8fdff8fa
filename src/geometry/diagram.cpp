// A diagram is a plain vector of heights, and each function is one pass over it.
#include "geometry/diagram.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "base/limits.hpp"

namespace hirz {

std::int64_t cells(DiagramView diagram) {
  return std::accumulate(diagram.begin(), diagram.end(), std::int64_t{0});
}

std::size_t nonzero_layers(DiagramView diagram) {
  return diagram.size() - std::ranges::count(diagram, 0);
}

std::size_t tallest_layer(DiagramView diagram) {
  return diagram.empty() ? 0 : std::ranges::max(diagram);
}

void trim(Diagram& diagram) {
  while (!diagram.empty() && diagram.back() == 0) diagram.pop_back();
}

Diagram reversed(DiagramView diagram) {
  Diagram result(diagram.rbegin(), diagram.rend());
  trim(result);
  return result;
}

Diagram joined(std::initializer_list<DiagramView> parts) {
  Diagram result;
  for (const DiagramView part : parts) result.insert(result.end(), part.begin(), part.end());
  trim(result);
  return result;
}

Diagram repeated(std::int64_t height, std::int64_t count) {
  return staircase(height, 0, count);
}

Diagram staircase(std::int64_t height, std::int64_t step, std::int64_t length) {
  require_range("the number of layers", length, 0, limits::layers);
  const auto height_at = [&](std::int64_t x) { return height + (step == 0 ? 0 : x / step); };
  if (length > 0) require_range("a layer's height", height_at(length - 1), 0, limits::layer_height);
  Diagram result(length);
  for (std::int64_t x = 0; x < length; ++x) result[x] = static_cast<Layer>(height_at(x));
  trim(result);
  return result;
}

void append_layers(std::string& text, DiagramView diagram) {
  for (std::size_t x = 0; x < diagram.size(); ++x) {
    if (x > 0) text += ',';
    const fmt::format_int digits(diagram[x]);
    for (std::size_t i = 0; i < digits.size(); ++i) text += digits.data()[i];
  }
}

std::string to_string(DiagramView diagram) {
  std::string text = diagram.empty() ? "0" : "";
  append_layers(text, diagram);
  return text;
}

}  // namespace hirz
