// Cremona maps on a class whose points keep their places. Where a multiplicity turns negative, the
// curve over that point is fixed that often, and is taken off. What is left is standard, or has a
// negative degree. Unlike cremona.hpp, this makes each map alone, so that the curves can be named.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace hirz {

// A class of the plane: the degree, and then the multiplicities.
using PlaneClass = std::vector<std::int64_t>;

struct ExceptionalCurve {
  std::int64_t times = 0;
  PlaneClass curve;
};

class StandardForm {
 public:
  // The class needs three points or more, some of which may have the multiplicity 0.
  explicit StandardForm(PlaneClass values);

  [[nodiscard]] const PlaneClass& values() const { return values_; }
  // Those that were taken off, as classes of the plane before any map.
  [[nodiscard]] std::vector<ExceptionalCurve> curves() const;

 private:
  struct Taken {
    std::int64_t times;
    std::size_t point;
    std::size_t maps_before;
  };

  PlaneClass values_;
  std::vector<std::array<std::size_t, 3>> maps_;
  std::vector<Taken> taken_;
};

}  // namespace hirz
