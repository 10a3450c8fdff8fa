// Elimination of a long diagram whose layers never fall, in about height * order^2 steps.
//
// The row of x^(u+1) y^v is the row of x^u y^v times one bidiagonal matrix. So each height needs
// only one working row, which stays reduced as it is multiplied (Koetter's interpolation). The
// argument is in docs/paper-plan.md.
#pragma once

#include "algebra/elimination/interpolation_matrix.hpp"
#include "algebra/kernel/kernel.hpp"

namespace hirz {

inline constexpr std::size_t recurrence_scratch_rows = 64;

// Whether the layers never fall, and are long enough to gain from it.
bool suits_recurrence(DiagramView layers);

// The pivots that Kernel::eliminate finds for the rows of the layers, which start at x. `rows`
// holds the scratch rows, and then any others; those become the Schur complement.
std::vector<Pivot> eliminate_by_recurrence(const InterpolationMatrix& interpolation,
                                           DiagramView layers, std::int64_t x, Rows rows);

// The pivots of a whole diagram: by the recurrence where it suits, and otherwise by its matrix.
std::vector<Pivot> pivot_columns(const InterpolationMatrix& interpolation, DiagramView diagram);

// Refuses at once what that could not hold.
void require_pivot_memory(DiagramView diagram, double columns);

}  // namespace hirz
