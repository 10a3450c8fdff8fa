// The counts are sums over the next entry. After five entries, few lists differ in what matters.
#include "verify/mixed/beginnings.hpp"

namespace hirz::verify {

Beginning Beginning::and_then(int next) const {
  const auto sum_of_first = [&](int count, int before) {
    return before - std::max(count - length, 0) * (last - next);
  };
  return {length + 1, area + conditions_of(next), next, sum_of_first(2, first_two),
          sum_of_first(5, first_five)};
}

StartClaim StartCounter::below(const Beginning& list) {
  if (list.starts()) return {1, shapes_.count(list.last, list.area)};
  return after(list, list.last);
}

StartClaim StartCounter::after(const Beginning& list, int most_next) {
  if (most_next < 2) return {};
  StartClaim* known = nullptr;
  if (list.length >= 5) {
    known_.resize(3 * largest_mixed_multiplicity);
    auto& table = known_.at(list.least_layers());
    table.resize(largest_mixed_multiplicity + 1);
    table.at(most_next).resize(conditions_of(list.least_layers()));
    known = &table[most_next].at(list.area);
    if (known->lists > 0) return *known;
  }
  const StartClaim smaller = after(list, most_next - 1);
  const StartClaim own = below(list.and_then(most_next));
  const StartClaim sum{smaller.lists + own.lists, smaller.cases + own.cases};
  if (known != nullptr) *known = sum;
  return sum;
}

}  // namespace hirz::verify
