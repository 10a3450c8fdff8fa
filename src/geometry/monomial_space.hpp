// A diagram whose rows are intervals, row by row.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "geometry/diagram.hpp"

namespace hirz {

// Row y has the cells begin <= x < end.
struct RowSpan {
  std::int64_t begin = 0;
  std::int64_t end = 0;
  auto operator<=>(const RowSpan&) const = default;
};
using RowSpans = std::vector<RowSpan>;

// The rows of layers that stand from x on. Nothing, if the layers rise again after falling.
std::optional<RowSpans> row_spans(DiagramView layers, std::int64_t x = 0);

// Where the row that reaches furthest ends.
std::int64_t last_end(const RowSpans& rows);

// The least rows that hold those of each diagram.
RowSpans envelope_rows(const std::vector<RowSpans>& diagrams);

}  // namespace hirz
