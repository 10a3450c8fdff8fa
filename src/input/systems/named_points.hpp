// Adds up the coefficients of the points that a divisor class names, such as E_3, E_3' and e_3.
// A run of indices costs no more than a single one.
#pragma once

#include <algorithm>
#include <map>

#include "input/systems/typed_system.hpp"

namespace hirz {

// All of a point's name but its index. Points with different names are different points.
struct PointName {
  std::string letter;  // with its font
  int primes = 0;
  auto operator<=>(const PointName&) const = default;

  [[nodiscard]] std::string spelled() const { return letter + std::string(primes, '\''); }
};

class NamedPoints {
 public:
  void add(const PointName& name, std::int64_t index, std::int64_t coefficient);
  // Of dots or a sum.
  void add_run(const PointName& name, std::int64_t first, std::int64_t last,
               std::int64_t coefficient);
  // So many points are named, or a run ends at this index.
  [[nodiscard]] std::int64_t implied_count() const { return std::max(named_, end_of_runs_); }
  // Papers that do not name the line H call it E_0. Takes that term out, and returns its
  // coefficient and its label; 0 if no point of index 0 has a positive one.
  std::pair<std::int64_t, std::string> take_line();

  // Each multiplicity is `sign` times a coefficient. With one name, the points go by their index;
  // with several, in the order in which they were typed. Errors are reported at `place`.
  [[nodiscard]] ListedPoints listed(int sign, bool allow_negative, const Scanner& place) const;

 private:
  using Point = std::pair<PointName, std::int64_t>;

  void add_term(const PointName& name, std::int64_t first, std::int64_t last,
                std::int64_t coefficient);

  std::int64_t named_ = 0;
  std::int64_t end_of_runs_ = 0;
  std::map<Point, std::int64_t> changes_;       // of the coefficient, from this point on
  std::vector<std::pair<Point, Point>> terms_;  // the first and the last point of each
};

}  // namespace hirz
