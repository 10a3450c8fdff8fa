// The finite cases: the rank for every r, and a witness wherever it is not full.
#pragma once

#include <functional>

#include "base/random.hpp"
#include "theorem/certificate.hpp"
#include "theorem/periodic/rank_defects.hpp"

namespace hirz {

// For each a of the cases in turn, the defects that this try leaves.
using DefectSource = std::function<std::vector<RankDefects>(int attempt)>;

// Adds the cases to the certificate, and each doubtful system with both its bounds.
void settle_finite_cases(const std::vector<FiniteCases>& cases, const DefectSource& defects_of_try,
                         Certificate& certificate);
// The same by Generators. One elimination serves all the cases of one b; in the plane, one serves
// each band of degrees.
void settle_finite_cases(const std::vector<FiniteCases>& cases, Certificate& certificate,
                         Random& random);

// Band 0 is empty at six points, and band 2 has no special system. Band k bears k reductions.
constexpr int band_of_degree(int m, int degree) {
  if (5 * degree < 12 * m) return 0;
  return 6 * degree <= 17 * m ? 1 : 2;
}

}  // namespace hirz
