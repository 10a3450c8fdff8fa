#include "geometry/monomial_space.hpp"

#include <algorithm>

namespace hirz {

std::optional<RowSpans> row_spans(DiagramView layers, std::int64_t x) {
  RowSpans rows;
  std::size_t height = 0;
  for (const std::size_t layer : layers) {
    if (layer > height && height < rows.size()) return std::nullopt;
    for (; height < layer; ++height) rows.push_back({x, x});
    for (; height > layer; --height) rows[height - 1].end = x;
    ++x;
  }
  for (; height > 0; --height) rows[height - 1].end = x;
  return rows;
}

std::int64_t last_end(const RowSpans& rows) {
  return rows.empty() ? 0 : std::ranges::max(rows, {}, &RowSpan::end).end;
}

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

}  // namespace hirz
