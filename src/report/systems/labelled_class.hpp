// Writes a class of curves with the user's own labels, as in H-E_2-E_3. hirz reads that spelling
// too.
#pragma once

#include "geometry/labelled_system.hpp"
#include "single/general/decomposition.hpp"

namespace hirz {

class ClassWriter {
 public:
  // Takes time and room for each point whose multiplicity is not 0.
  explicit ClassWriter(const LabelledSystem& system);

  [[nodiscard]] std::string operator()(const CurveClass& curve) const;

  // A sentence on the letters that the user did not type; empty if there are none.
  [[nodiscard]] std::string legend(bool names_negative_section) const;

 private:
  struct Point {
    PointLabel label;
    std::size_t place = 0;  // among the multiplicities of a CurveClass
  };

  [[nodiscard]] std::string curve_terms(const CurveClass& curve) const;

  std::int64_t surface_;
  Labels typed_;
  std::vector<Point> points_;  // in the user's order
};

}  // namespace hirz
