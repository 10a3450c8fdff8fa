// The dimension of a system on any toric surface, at general points ("Toric surfaces" in
// docs/mathematics.md). A rank at random points gives the upper bound. The lower one is a count,
// the exact answer for the largest point alone, or a product of curves that exist by one of those
// two.
#pragma once

#include "single/general/dimension.hpp"

namespace hirz {

Dimension toric_dimension(const ToricSystem& system, const DimensionOptions& options);

}  // namespace hirz
