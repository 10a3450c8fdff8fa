// A space of rows over the user's field, which grows one row at a time.
//
// A number of the field is held as its coefficients of 1, t, t^2, ... (integer_ring.hpp), side by
// side. With each row, its multiples by the powers of t are put in too. So the elimination itself
// knows only the prime field. A row ends in its last entry that is not 0, its lead.
#pragma once

#include <utility>

#include "algebra/elimination/span_numbers.hpp"

namespace hirz {

template <class Numbers>
class LinearSpan {
 public:
  using Row = typename Numbers::Row;

  // The modulus is that of t, without its leading 1.
  LinearSpan(Numbers numbers, Integers modulus) : numbers_(numbers) {
    for (mpz_class& coefficient : modulus) coefficient = -coefficient;
    highest_power_ = numbers_.row_of(modulus);
  }

  [[nodiscard]] const Numbers& numbers() const { return numbers_; }
  // The entries that one number takes.
  [[nodiscard]] std::size_t width() const { return highest_power_.size(); }
  // Over the prime field.
  [[nodiscard]] std::size_t rank() const { return rank_; }
  [[nodiscard]] bool has_lead(std::size_t column) const {
    return column < by_lead_.size() && !by_lead_[column].empty();
  }

  [[nodiscard]] bool holds(Row row) const { return reduced(std::move(row)).empty(); }

  // Returns whether the space has grown.
  bool insert(Row row) {
    row = reduced(std::move(row));
    if (row.empty()) return false;
    newest_.push_back(row.size() - 1);
    for (std::size_t power = 1; !row.empty(); ++power) {
      numbers_.normalise(row);
      if (by_lead_.size() < row.size()) by_lead_.resize(row.size());
      const Row& stored = by_lead_[row.size() - 1] = std::move(row);
      ++rank_;
      row = power < width() ? reduced(times_t(stored)) : Row();
    }
    return true;
  }

  // Rows that span the space, together with what it held at the last call.
  std::vector<Row> take_newest() {
    // The reduced echelon form has the shortest integers.
    for (std::size_t lead = 0; Numbers::clears_all_pivots && lead < by_lead_.size(); ++lead) {
      if (has_lead(lead))
        numbers_.normalise(by_lead_[lead] = reduced(std::exchange(by_lead_[lead], {})));
    }
    std::vector<Row> rows;
    for (const std::size_t lead : std::exchange(newest_, {})) rows.push_back(by_lead_[lead]);
    return rows;
  }

  [[nodiscard]] Row times_t(const Row& row) const {
    Row product((row.size() + width() - 1) / width() * width());
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (row[i] == 0) continue;
      if ((i + 1) % width() != 0) {
        product[i + 1] = row[i];
      } else {
        numbers_.add_multiple(&product[i + 1 - width()], highest_power_.data(), width(), row[i]);
      }
    }
    return product;
  }

 private:
  [[nodiscard]] Row reduced(Row row) const {
    for (std::size_t column = row.size(); column-- > 0;) {
      if (row[column] != 0 && has_lead(column)) numbers_.cancel(row, by_lead_[column]);
      if (row.back() == 0) {
        row.pop_back();
      } else if (!Numbers::clears_all_pivots) {
        break;
      }
    }
    return row;
  }

  Numbers numbers_;
  Row highest_power_;  // t to the degree of the field, in lower powers
  std::vector<Row> by_lead_;
  std::vector<std::size_t> newest_;
  std::size_t rank_ = 0;
};

}  // namespace hirz
