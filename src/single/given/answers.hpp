// Answers for a list of systems at the user's points, each beside its answer at general points.
// Plane systems with the same multiplicities share one elimination, whatever their degrees.
#pragma once

#include <functional>

#include "single/answer.hpp"
#include "single/given/bounds.hpp"
#include "single/given/random_points.hpp"

namespace hirz {

// A dimension is the same over an extension, so random points leave a small field readily.
inline constexpr double least_field_for_dimensions = 10'000;

// Hands on the answers in order. What is past a limit is refused before any is computed.
void answer_at_points(const PointsInField& at, const std::vector<LabelledSystem>& systems,
                      const DimensionOptions& options,
                      const std::function<void(std::size_t index, const Answer& answer)>& receive);

// The name and the counts are those of the system at general points.
Answer answer_from(const H0Bounds& bounds, const Dimension& general);

}  // namespace hirz
