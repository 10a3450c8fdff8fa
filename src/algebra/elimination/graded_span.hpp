// The forms of one degree in a homogeneous ideal of k[x,y,z], which is raised degree by degree.
//
// A form is held with z = 1, and its monomials go by degree and then by the power of y. So
// multiplying by z changes nothing, and only the forms that were new in the last degree need to be
// multiplied by x and y. All degrees together cost about dimension^2 * monomials steps.
#pragma once

#include <algorithm>

#include "algebra/elimination/linear_span.hpp"
#include "geometry/monomial_space.hpp"

namespace hirz {

template <class Numbers>
class GradedSpan : public LinearSpan<Numbers> {
 public:
  using Row = typename Numbers::Row;
  using LinearSpan<Numbers>::LinearSpan;

  // `most` is an upper bound on the dimension, at which the work can stop.
  [[nodiscard]] bool has_dimension(std::int64_t most) const {
    return std::cmp_equal(this->rank(), most * this->width());
  }

  void raise_degree(std::int64_t most) {
    std::vector<Row> to_reduce;
    for (const Row& row : this->take_newest()) {
      for (const std::size_t power_of_y : {0, 1}) {
        Row multiple = moved(row, [&](std::int64_t d) { return conditions(d + 1) + power_of_y; });
        if (this->has_lead(multiple.size() - 1)) {
          to_reduce.push_back(std::move(multiple));
        } else {
          this->insert(std::move(multiple));
        }
      }
    }
    for (Row& row : to_reduce) {
      if (!has_dimension(most)) this->insert(std::move(row));
    }
  }

  // The terms of each degree are set equally far apart. A monomial then only moves the whole row.
  [[nodiscard]] Row product(const Row& first, const Row& second, std::int64_t degree) const {
    const std::size_t width = this->width();
    const auto spread = [&](std::int64_t d) { return d * (degree + 1); };
    Row factor = moved(first, spread);
    const Row terms = moved(second, spread);
    Row sum(
        std::max<std::size_t>(spread(degree + 1) * width, factor.size() + terms.size() + width));
    for (std::size_t power = 0; power < width; ++power) {
      if (power > 0) factor = this->times_t(factor);
      for (std::size_t i = power; i < terms.size(); i += width) {
        if (terms[i] != 0)
          this->numbers().add_multiple(&sum[i - power], factor.data(), factor.size(), terms[i]);
      }
    }
    Row packed;
    for (std::int64_t d = 0; d <= degree; ++d)
      std::move(&sum[spread(d) * width], &sum[(spread(d) + d + 1) * width],
                std::back_inserter(packed));
    return packed;
  }

 private:
  // The terms of degree d go to the monomials from start(d) on.
  template <class Start>
  [[nodiscard]] Row moved(const Row& row, const Start& start) const {
    Row result;
    for (std::size_t d = 0, first = 0; first < row.size(); first += ++d * this->width()) {
      result.resize(start(d) * this->width());
      result.insert(result.end(), row.begin() + first,
                    row.begin() + std::min(row.size(), first + (d + 1) * this->width()));
    }
    return result;
  }
};

}  // namespace hirz
