// One elimination for many finite cases. A smaller a or degree has shorter rows, and a larger n
// lacks more cells on the left of the rows above m.
#pragma once

#include "algebra/elimination/generators.hpp"
#include "theorem/certificate.hpp"
#include "theorem/periodic/rank_defects.hpp"

namespace hirz {

// For each a of the cases in turn. They are sorted, and have one b, or are degrees in the plane.
// There, the first points may go into reductions from the left, which can only raise a bound.
std::vector<RankDefects> rank_defects(int m, const std::vector<FiniteCases>& cases,
                                      const GeneratorOptions& options, int reductions,
                                      Random& random);

}  // namespace hirz
