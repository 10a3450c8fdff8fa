// A finite field inside a larger one. In a small field every point is special, so random points
// are drawn from an extension. A rank is the same over both.
#pragma once

#include "algebra/field/ground_field.hpp"

namespace hirz {

class LargerField {
 public:
  // The first extension of the field with so many elements or more. It depends on no seed.
  explicit LargerField(const GroundField& small, std::uint64_t least_size = 1'000'000);

  [[nodiscard]] const GroundField& field() const { return field_; }
  [[nodiscard]] Number embedded(const Number& value) const;

 private:
  GroundField field_;
  Number root_;  // of the small field's polynomial
};

}  // namespace hirz
